#include "tests/adapter/suites.h"
#include "tests/adapter/verify.h"
#include "tests/builders/parts.h"

#define SEED 20240611

static Imported import_solid(BsSolid *solid)
{
    g_autoptr(GString) text = solid_text(solid, NULL);
    return import_text(text);
}

static BsSolid *turned(BsOutline outline, double degrees)
{
    return bs_solid_revolve(NULL, outline, vec2(0, 0), vec2(0, 1), degrees);
}

static void assert_plate_hole(const BsBody *body)
{
    g_assert_cmpint(count_faces(body, BS_SURFACE_PLANE), ==, 6);
    const BsFace *hole = find_face(body, BS_SURFACE_CYLINDER);
    g_assert_true(hole->surface.concave);
    g_assert_cmpfloat_with_epsilon(hole->surface.radius, 4, 1e-6);
    g_assert_cmpfloat_with_epsilon(fabs(hole->surface.axis.z), 1, 1e-9);
    g_assert_cmpfloat_with_epsilon(hole->area, 16 * G_PI, 1e-4);
    assert_point(hole->centroid, vec3(20, 15, 1), 1e-5);
    assert_point(vec3_mul_add(hole->point, 4, hole->normal), vec3(20, 15, 1), 1e-5);
    assert_point(hole->box.min, vec3(16, 11, 0), 1e-5);
    assert_point(body->centroid, vec3(20, 15, 1), 1e-5);
}

static void test_samples(void)
{
    for (const BsSample *sample = bs_samples; sample->name; sample++) {
        g_autofree char *path = bs_sample_path(sample->name);
        g_auto(Imported) imported = import_path(path, test_options());
        verify_bodies(&imported);
    }
}

/* Most exporters write a hole as two rims, with no seam between them. */
static void test_hole_without_seam(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
    g_auto(Imported) seamed = import_text(text);
    assert_plate_hole(verify_clean(&seamed, PLATE_VOLUME));

    replace_first(text,
                  "ADVANCED_FACE\\('',\\((#\\d+)\\)(.*\n.*FACE_BOUND\\('',#\\d+,(.*)\n.*EDGE_LOOP\\('',\\()"
                  "#\\d+,(#\\d+),#\\d+,(#\\d+)(\\)\\);\n(?:(?!.*ADVANCED_FACE).*\n)*.*CYLINDRICAL)",
                  "ADVANCED_FACE('',(\\1,#9000)\\2\\4));\n#9000 = FACE_BOUND('',#9001,\\3\n#9001 = "
                  "EDGE_LOOP('',(\\5\\6");
    g_auto(Imported) rims = import_text(text);
    const BsBody *body = verify_clean(&rims, PLATE_VOLUME);
    assert_plate_hole(body);
    g_assert_cmpint(find_face(body, BS_SURFACE_CYLINDER)->n_loops, ==, 2);
    g_assert_cmpint(
        rims.meshes->meshes[0].face_triangles[find_face(body, BS_SURFACE_CYLINDER) - body->faces].count, >=,
        72);
}

static void test_cone_with_tip(void)
{
    g_auto(Imported) imported = import_solid(turned(BS_POLYGON(0, 0, 3, 0, 0, 4), 360));
    const BsBody *body = verify_clean(&imported, 12 * G_PI);
    const BsFace *cone = find_face(body, BS_SURFACE_CONE);
    g_assert_false(cone->surface.concave);
    g_assert_cmpfloat_with_epsilon(cone->area, 15 * G_PI, 1e-6);
    assert_point(cone->surface.origin, vec3(0, 4, 0), 1e-9);
    assert_point(cone->surface.axis, vec3(0, -1, 0), 1e-9);
    assert_point(body->centroid, vec3(0, 1, 0), 1e-6);
    assert_point(body->box.max, vec3(3, 4, 3), 1e-9);
}

static void test_torus(void)
{
    g_auto(Imported) imported = import_solid(turned(bs_outline_circle(20, 0, 6), 360));
    const BsBody *body = verify_clean(&imported, 2 * G_PI * 20 * 9 * G_PI);
    g_assert_cmpfloat_with_epsilon(find_face(body, BS_SURFACE_OTHER)->surface.radius, 3, 1e-9);
    g_assert_cmpfloat_with_epsilon(body->area, 2 * G_PI * 20 * 6 * G_PI, 1e-3);
    assert_point(body->box.max, vec3(23, 3, 23), 0.01);
}

static BsTransform random_motion(GRand *random)
{
    Vec3 axis = vec3(g_rand_double_range(random, -1, 1), g_rand_double_range(random, -1, 1), 0.3);
    return bs_transform_rotation(vec3(g_rand_double_range(random, -1e4, 1e4), 300, -50), vec3_unit(axis),
                                 g_rand_double_range(random, 0, 6));
}

static void assert_same_faces(const BsBody *exact, const BsBody *fitted)
{
    g_assert_cmpint(fitted->n_faces, ==, exact->n_faces);
    for (int i = 0; i < exact->n_faces; i++) {
        const BsSurface *want = &exact->faces[i].surface, *got = &fitted->faces[i].surface;
        g_assert_cmpint(got->kind, ==, want->kind);
        g_assert_cmpint(got->concave, ==, want->concave);
        g_assert_cmpfloat_with_epsilon(got->radius, want->radius, 1e-3);
        g_assert_cmpfloat_with_epsilon(got->half_angle, want->half_angle, 1e-5);
        g_assert_cmpfloat(vec3_length(vec3_cross(got->axis, want->axis)), <, 1e-5);
        g_assert_cmpfloat(got->residual, <, 1e-5);
    }
    for (int i = 0; i < exact->n_edges; i++) {
        g_assert_cmpint(fitted->edges[i].kind, ==, exact->edges[i].kind);
        g_assert_cmpfloat_with_epsilon(fitted->edges[i].sweep, exact->edges[i].sweep, 1e-5);
        assert_point(fitted->edges[i].middle, exact->edges[i].middle, 1e-4);
        assert_point(fitted->edges[i].tangent, exact->edges[i].tangent, 1e-4);
    }
}

/* A sector of a ring, with a cylinder inside and a cone outside; from a sliver of one degree to all round. */
static void test_splines_are_recovered(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    const double sweeps[] = {1, 30, 90, 200, 360};
    for (gsize i = 0; i < G_N_ELEMENTS(sweeps); i++) {
        double radius = g_rand_double_range(random, 1, 40), flare = g_rand_double_range(random, 2, 9);
        BsOutline section = BS_POLYGON(radius, 0, radius + 2, 0, radius + 2 + flare, 12, radius, 12);
        BsTransform motion = random_motion(random);
        g_autoptr(BsSolid) solid = bs_solid_place(turned(section, sweeps[i]), &motion, 1);
        double volume = bs_solid_volume(solid);
        g_auto(Imported) exact = import_solid(g_steal_pointer(&solid));
        g_auto(Imported) fitted =
            import_solid(bs_solid_as_splines(bs_solid_place(turned(section, sweeps[i]), &motion, 1)));
        assert_same_faces(verify_clean(&exact, volume), verify_bodies(&fitted));
        g_assert_cmpfloat_with_epsilon(fitted.snapshot->bodies[0].volume, volume, 1e-5 * volume);
    }
}

static void test_wrapped_cylinders(void)
{
    const char *disguises[] = {
        "SURFACE_OF_LINEAR_EXTRUSION('',#9000,#9001);#9000=CIRCLE('',\\1,4.);#9001=VECTOR('',#9010,1.);",
        "SURFACE_OF_REVOLUTION('',#9000,#9001);#9000=LINE('',#9011,#9002);#9002=VECTOR('',#9010,1.);"
        "#9001=AXIS1_PLACEMENT('',#9012,#9010);",
        "OFFSET_SURFACE('',#9000,1.,.F.);#9000=CYLINDRICAL_SURFACE('',\\1,3.);",
        "RECTANGULAR_TRIMMED_SURFACE('',#9000,0.,6.28318530718,-5.,5.,.T.,.T.);"
        "#9000=CYLINDRICAL_SURFACE('',\\1,4.);",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(disguises); i++) {
        g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
        replace_first(text, "CYLINDRICAL_SURFACE\\('',(#\\d+),4\\.\\);", disguises[i]);
        add_entities(text, "#9010=DIRECTION('',(0.,0.,-1.));#9011=CARTESIAN_POINT('',(24.,15.,0.));"
                           "#9012=CARTESIAN_POINT('',(20.,15.,0.));");
        g_auto(Imported) imported = import_text(text);
        g_test_message("%s", disguises[i]);
        assert_plate_hole(verify_clean(&imported, PLATE_VOLUME));
    }
}

/* Its top is turned against its bottom, so the volume follows from the mid-section by Simpson's rule. */
static void test_twisted_faces_stay_freeform(void)
{
    BsOutline bottom = BS_POLYGON(-10, -10, 10, -10, 10, 10, -10, 10);
    BsOutline top = BS_POLYGON(-8, -12, 12, -8, 8, 12, -12, 8);
    g_auto(Imported) imported = import_solid(bs_solid_loft(NULL, bottom, top, 30));
    const BsBody *body = verify_clean(&imported, 30.0 / 6 * (400 + 4 * 404 + 416));
    g_assert_cmpint(count_faces(body, BS_SURFACE_FREEFORM), ==, 4);
    for (int i = 0; i < body->n_coedges; i++) {
        Vec3 outwards = vec3_sub(body->edges[body->coedges[i].edge].middle, body->centroid);
        g_assert_cmpfloat(vec3_dot(body->coedges[i].normal, outwards), >, 5);
    }
}

static void test_perforated_plate(void)
{
    g_autoptr(BsSolid) plate = bs_part_perforated_plate(210);
    double volume = bs_solid_volume(plate);
    g_auto(Imported) imported = import_solid(g_steal_pointer(&plate));
    g_assert_cmpint(count_faces(verify_clean(&imported, volume), BS_SURFACE_CYLINDER), ==, 210);
}

void add_geometry_tests(void)
{
    g_test_add_func("/geometry/samples", test_samples);
    g_test_add_func("/geometry/hole-without-seam", test_hole_without_seam);
    g_test_add_func("/geometry/cone-with-tip", test_cone_with_tip);
    g_test_add_func("/geometry/torus", test_torus);
    g_test_add_func("/geometry/splines-are-recovered", test_splines_are_recovered);
    g_test_add_func("/geometry/wrapped-cylinders", test_wrapped_cylinders);
    g_test_add_func("/geometry/twisted-faces-stay-freeform", test_twisted_faces_stay_freeform);
    g_test_add_func("/geometry/perforated-plate", test_perforated_plate);
}
