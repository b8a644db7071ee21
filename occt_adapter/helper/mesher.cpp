/* BRepMesh, with its two steps that are quadratic in a face's holes replaced on perforated faces. */
#include "occt_adapter/helper/mesher.h"

#include <BRepMesh_Context.hxx>
#include <BRepMesh_DelabellaMeshAlgoFactory.hxx>
#include <BRepMesh_FaceDiscret.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepMesh_MeshAlgoFactory.hxx>
#include <BRepMesh_ModelHealer.hxx>
#include <IMeshData_Face.hxx>
#include <IMeshData_Model.hxx>
#include <IMeshTools_MeshAlgo.hxx>

#include <vector>

namespace bs
{
namespace
{

constexpr double max_turn = 0.35;
constexpr int max_wires_for_watson = 8, max_wires_to_check = 200;

/* Watson's algorithm is the better tried; Delabella's is ten times as fast among hundreds of holes. */
class ChoosingAlgorithm : public IMeshTools_MeshAlgo
{
    void Perform(const IMeshData::IFaceHandle &face, const IMeshTools_Parameters &parameters,
                 const Message_ProgressRange &progress) override
    {
        GeomAbs_SurfaceType type = face->GetSurface()->GetType();
        Handle(IMeshTools_MeshAlgo) chosen =
            face->WiresNb() > max_wires_for_watson
                ? BRepMesh_DelabellaMeshAlgoFactory().GetAlgo(type, parameters)
                : BRepMesh_MeshAlgoFactory().GetAlgo(type, parameters);
        chosen->Perform(face, parameters, progress);
    }
};

class ChoosingFactory : public IMeshTools_MeshAlgoFactory
{
    Handle(IMeshTools_MeshAlgo) GetAlgo(GeomAbs_SurfaceType, const IMeshTools_Parameters &) const override
    {
        return new ChoosingAlgorithm;
    }
};

/* The healer tests every wire against every other, except on faces that are marked as failed. */
class SparingHealer : public BRepMesh_ModelHealer
{
    Standard_Boolean performInternal(const Handle(IMeshData_Model) & model,
                                     const IMeshTools_Parameters &parameters,
                                     const Message_ProgressRange &progress) override
    {
        std::vector<IMeshData::IFaceHandle> spared;
        for (int i = 0; i < model->FacesNb(); i++)
            if (model->GetFace(i)->WiresNb() > max_wires_to_check &&
                !model->GetFace(i)->IsSet(IMeshData_Failure))
                spared.push_back(model->GetFace(i));
        for (const IMeshData::IFaceHandle &face : spared)
            face->SetStatus(IMeshData_Failure);
        bool done = BRepMesh_ModelHealer::performInternal(model, parameters, progress);
        for (const IMeshData::IFaceHandle &face : spared)
            face->UnsetStatus(IMeshData_Failure);
        return done;
    }
};

} // namespace

void triangulate(const TopoDS_Shape &shape, double sag)
{
    Handle(BRepMesh_Context) context = new BRepMesh_Context;
    context->SetModelHealer(new SparingHealer);
    context->SetFaceDiscret(new BRepMesh_FaceDiscret(new ChoosingFactory));

    BRepMesh_IncrementalMesh mesher;
    mesher.SetShape(shape);
    mesher.ChangeParameters().Deflection = sag;
    mesher.ChangeParameters().Angle = max_turn;
    mesher.ChangeParameters().InParallel = true;
    mesher.Perform(context);
}

} // namespace bs
