#include "tests/adapter/suites.h"
#include "tests/adapter/verify.h"

/* Mirrors y, and then shifts by 100 along x. */
#define MIRROR_OPERATOR "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',#14,#9100,#9101,$,#13);"
#define MIRROR_PARTS "#9100=DIRECTION('',(0.,-1.,0.));#9101=CARTESIAN_POINT('',(100.,0.,0.));"

static BsSolid *block(double size)
{
    return bs_solid_extrude(NULL, bs_outline_rectangle(0, 0, size, size), 0, size);
}

static const BsTransform *plate_places(void)
{
    static BsTransform places[2];
    places[0] = bs_transform_rotation(vec3(5, 0, 0), vec3(1, 0, 0), 1);
    places[1] = bs_transform_rotation(vec3(100, 0, 0), vec3(0, 0, 1), G_PI_2);
    return places;
}

static GString *plates_and_block(void)
{
    g_autoptr(BsSolid) plate = plate_with_hole();
    g_autoptr(BsSolid) nut = block(5);
    BsTransform still = bs_transform_identity();
    return assembly_text((BsComponent[]){{"plate", plate, plate_places(), 2}, {"nut", nut, &still, 1}}, 2);
}

static void test_instances(void)
{
    g_autoptr(GString) text = plates_and_block();
    g_auto(Imported) imported = import_text(text);
    const BsBody *plate = verify_bodies(&imported);
    g_assert_cmpstr(imported.snapshot->part_name, ==, "frame");
    g_assert_cmpint(imported.snapshot->n_bodies, ==, 2);
    g_assert_cmpstr(plate->name, ==, "plate");
    g_assert_cmpstr(imported.snapshot->bodies[1].name, ==, "nut");
    g_assert_cmpint(plate->n_instances, ==, 2);
    for (int i = 0; i < 2; i++)
        assert_point(bs_transform_point(&plate->instances[i], plate->centroid),
                     bs_transform_point(&plate_places()[i], vec3(20, 15, 1)), 1e-6);
}

static void test_each_part_has_its_own_unit(void)
{
    g_autoptr(GString) text = plates_and_block();
    replace_first(text, "(?s)(.*)\\.MILLI\\.", "\\1.CENTI.");
    g_auto(Imported) imported = import_text(text);
    g_assert_cmpfloat_with_epsilon(verify_bodies(&imported)->volume, PLATE_VOLUME, 1e-3);
    g_assert_cmpfloat_with_epsilon(imported.snapshot->bodies[1].volume, 50 * 50 * 50, 1e-3);
}

static void test_mirrored_component(void)
{
    g_autoptr(GString) text = plates_and_block();
    replace_first(text, "ITEM_DEFINED_TRANSFORMATION\\(.*", MIRROR_OPERATOR MIRROR_PARTS);
    g_auto(Imported) imported = import_text(text);
    const BsBody *mirrored = verify_bodies(&imported);
    g_assert_cmpint(imported.snapshot->n_bodies, ==, 3);
    g_assert_cmpstr(mirrored->name, ==, "plate (mirrored)");
    g_assert_cmpint(mirrored->warnings.count, ==, 0);
    g_assert_true(find_face(mirrored, BS_SURFACE_CYLINDER)->surface.concave);
    assert_point(mirrored->centroid, vec3(120, -15, 1), 1e-6);
}

/* The plate beside its mirror image; and that pair once as it is, and once mirrored again. */
static void test_nested_mirrors(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
    replace_first(text, "(?s)REPRESENTATION\\(#4,#10\\);(.*\\(#11,#15\\),(#\\d+)\\);)",
                  "REPRESENTATION(#4,#9000);\\1"
                  "#9000=SHAPE_REPRESENTATION('',(#11,#9001,#9002),\\2);"
                  "#9010=SHAPE_REPRESENTATION('',(#11,#9011,#9012),\\2);");
    add_entities(text, "#9001=MAPPED_ITEM('',#9003,#11);#9002=MAPPED_ITEM('',#9003,#9020);"
                       "#9011=MAPPED_ITEM('',#9013,#11);#9012=MAPPED_ITEM('',#9013,#9020);"
                       "#9003=REPRESENTATION_MAP(#11,#9010);#9013=REPRESENTATION_MAP(#11,#10);"
                       "#9020=" MIRROR_OPERATOR MIRROR_PARTS);
    g_auto(Imported) imported = import_text(text);
    const BsBody *plain = verify_bodies(&imported);
    g_assert_cmpint(imported.snapshot->n_bodies, ==, 2);
    g_assert_cmpint(plain->n_instances, ==, 2);
    assert_point(bs_transform_point(&plain->instances[1], plain->centroid), vec3(220, 15, 1), 1e-6);
    assert_point(imported.snapshot->bodies[1].centroid, vec3(120, -15, 1), 1e-6);
}

static void test_material(void)
{
    const char *densities[] = {
        "POSITIVE_RATIO_MEASURE(2700.),#9010);#9013=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.));"
        "#9014=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));",
        "POSITIVE_RATIO_MEASURE(2.7),#9010);#9013=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT($,.GRAM.));"
        "#9014=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(densities); i++) {
        g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
        g_autofree char *entities =
            g_strconcat("#9000=PROPERTY_DEFINITION('material property','',#5);"
                        "#9001=PROPERTY_DEFINITION_REPRESENTATION(#9000,#9002);"
                        "#9002=REPRESENTATION('material name',(#9003),#9007);"
                        "#9003=DESCRIPTIVE_REPRESENTATION_ITEM('AlMg3','');"
                        "#9004=PROPERTY_DEFINITION_REPRESENTATION(#9000,#9005);"
                        "#9005=REPRESENTATION('density',(#9006),#9007);#9007=REPRESENTATION_CONTEXT('','');"
                        "#9010=DERIVED_UNIT((#9011,#9012));"
                        "#9011=DERIVED_UNIT_ELEMENT(#9013,1.);#9012=DERIVED_UNIT_ELEMENT(#9014,-3.);"
                        "#9006=MEASURE_REPRESENTATION_ITEM('density measure',",
                        densities[i], NULL);
        add_entities(text, entities);
        g_auto(Imported) imported = import_text(text);
        const BsBody *body = verify_clean(&imported, PLATE_VOLUME);
        g_assert_cmpstr(body->material, ==, "AlMg3");
        g_assert_cmpfloat_with_epsilon(body->density, 2.7, 1e-9);
    }
}

static void test_stray_surface_is_left_out(void)
{
    g_autoptr(GString) text = solid_text(plate_with_hole(), NULL);
    replace_first(text, "\\(#11,#15\\)", "(#11,#9000,#15)");
    add_entities(text, "#9000=SHELL_BASED_SURFACE_MODEL('',(#9001));#9001=OPEN_SHELL('',(#9002));"
                       "#9002=ADVANCED_FACE('',(#9003),#9004,.T.);#9004=PLANE('',#11);"
                       "#9003=FACE_BOUND('',#9005,.T.);#9005=EDGE_LOOP('',(#9006));"
                       "#9006=ORIENTED_EDGE('',*,*,#9007,.T.);#9007=EDGE_CURVE('',#9008,#9008,#9009,.T.);"
                       "#9008=VERTEX_POINT('',#9010);#9009=CIRCLE('',#11,500.);"
                       "#9010=CARTESIAN_POINT('',(500.,0.,0.));");
    g_auto(Imported) imported = import_text(text);
    verify_clean(&imported, PLATE_VOLUME);
}

static void test_void(void)
{
    BsSolid *cavity = bs_solid_extrude(NULL, bs_outline_rectangle(2, 2, 6, 6), 2, 6);
    g_autoptr(GString) text = solid_text(bs_solid_cut(block(10), cavity), NULL);
    g_auto(Imported) imported = import_text(text);
    g_assert_cmpint(verify_clean(&imported, 1000 - 64)->n_faces, ==, 12);

    replace_first(text, "(ORIENTED_CLOSED_SHELL\\(.*)\\.F\\.", "\\1.T.");
    g_auto(Imported) turned = import_text(text);
    verify_clean(&turned, 1000 - 64);
}

void add_body_tests(void)
{
    g_test_add_func("/bodies/instances", test_instances);
    g_test_add_func("/bodies/each-part-has-its-own-unit", test_each_part_has_its_own_unit);
    g_test_add_func("/bodies/mirrored-component", test_mirrored_component);
    g_test_add_func("/bodies/nested-mirrors", test_nested_mirrors);
    g_test_add_func("/bodies/material", test_material);
    g_test_add_func("/bodies/stray-surface-is-left-out", test_stray_surface_is_left_out);
    g_test_add_func("/bodies/void", test_void);
}
