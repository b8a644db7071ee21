/* The baseline: what any OpenCASCADE viewer does to show a STEP file, and nothing else. */
#include <BRepMesh_IncrementalMesh.hxx>
#include <STEPControl_Reader.hxx>

int main(int argc, char **argv)
{
    try {
        STEPControl_Reader reader;
        if (argc != 2 || reader.ReadFile(argv[1]) != IFSelect_RetDone || reader.TransferRoots() == 0)
            return EXIT_FAILURE;
        BRepMesh_IncrementalMesh mesher(reader.OneShape(), 0.1, false, 0.35, true);
        /* The helper skips taking its model apart, so the baseline may too. */
        _Exit(EXIT_SUCCESS);
    } catch (...) {
        return EXIT_FAILURE;
    }
}
