#include "occt_adapter/step_string.h"
#include "tests/adapter/suites.h"
#include "tests/adapter/verify.h"

static GString *plate_text(void)
{
    return solid_text(plate_with_hole(), &(BsStepOptions){.name = "plate"});
}

static void assert_reads_as_plate(const char *name, const void *bytes, gsize size)
{
    g_autofree char *path = write_scratch(name, bytes, (gssize)size);
    g_auto(Imported) imported = import_path(path, test_options());
    verify_clean(&imported, PLATE_VOLUME);
    g_assert_cmpstr(imported.snapshot->part_name, ==, "plate");
    g_assert_cmpstr(imported.snapshot->schema, ==, "AP214");
    g_assert_cmpstr(imported.snapshot->source_unit, ==, "millimetre");
}

static GString *compress(const GString *text, GZlibCompressorFormat format)
{
    g_autoptr(GZlibCompressor) compressor = g_zlib_compressor_new(format, -1);
    GString *packed = g_string_sized_new(text->len);
    gsize read;
    g_assert_cmpint(g_converter_convert(G_CONVERTER(compressor), text->str, text->len, packed->str, text->len,
                                        G_CONVERTER_INPUT_AT_END, &read, &packed->len, NULL),
                    ==, G_CONVERTER_FINISHED);
    return packed;
}

static void test_encodings(void)
{
    g_autoptr(GString) text = plate_text();
    assert_reads_as_plate("Größe 支架 'x'.STP", text->str, text->len);
    g_autofree char *marked = g_strconcat("\xef\xbb\xbf", text->str, NULL);
    assert_reads_as_plate("marked.step", marked, strlen(marked));
    const char *charsets[] = {"UTF-16LE", "UTF-16BE", "UTF-32LE"};
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(charsets); i++) {
        gsize size;
        g_autofree char *wide =
            g_convert(i % 2 ? marked : text->str, -1, charsets[i / 2], "UTF-8", NULL, &size, NULL);
        assert_reads_as_plate("wide.step", wide, size);
    }
}

static void test_layouts(void)
{
    g_autoptr(GString) text = plate_text();
    g_string_ascii_down(text);
    replace_all(text, ";\n", "; /* it's; a comment */\r\n");
    replace_all(text, "cartesian_", "cartes\r\nian_");
    replace_first(text, "data;", "data('main',('automotive_design'));");
    g_string_prepend(text, "\r\n");
    g_string_append(text, "\x1a trailing rubbish");
    assert_reads_as_plate("lower.step", text->str, text->len);
}

static void test_compressed(void)
{
    g_autoptr(GString) text = plate_text();
    g_autoptr(GString) gzip = compress(text, G_ZLIB_COMPRESSOR_FORMAT_GZIP);
    assert_reads_as_plate("plate.stpZ", gzip->str, gzip->len);

    g_autoptr(GString) zip = compress(text, G_ZLIB_COMPRESSOR_FORMAT_RAW);
    const char header[31] = {'P', 'K', 3, 4, [8] = 8, [26] = 1, [30] = 'p'};
    g_string_append(g_string_prepend_len(zip, header, sizeof header), "PK\1\2");
    assert_reads_as_plate("zipped.stpZ", zip->str, zip->len);

    g_auto(Imported) cut = import_text(g_string_truncate(gzip, gzip->len / 2));
    verify_error(&cut, BS_ERROR_INVALID_STEP_FORMAT, "compressed");
}

static void test_strings(void)
{
    const char *cases[][2] = {
        {"Tr\\X\\E4ger", "Träger"},
        {"\\X2\\652F67B6\\X0\\ 1", "支架 1"},
        {"\\x2\\00e4\\x0\\", "ä"},
        {"\\X2\\D83DDE\r\n00\\X0\\\\X4\\0001F600\\X0\\", "😀😀"},
        {"\\S\\d \\PE\\\\S\\0", "ä А"},
        {"it''s C:\\parts\\\\a", "it's C:\\parts\\a"},
        {"Gr\xf6\xdf"
         "e 90\xb0",
         "Größe 90°"},
        {"\xd6\xa7\xbc\xdc", "支架"},
        {"L\xd0\xcd", "L型"},
        {"\xc3\xe0\xe9\xea\xe0_\x98\xa0\xa9\xa1\xa0", "Гайка_Шайба"},
        {"Träger", "Träger"},
        {"\\X2\\0000\\X0\\\\X\\", " \\X\\"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *decoded = bs_step_string_decode(cases[i][0], strlen(cases[i][0]));
        g_assert_cmpstr(decoded, ==, cases[i][1]);
    }
}

static void test_names(void)
{
    const char *cases[][2] = {
        {"'\\X2\\652F67B6\\X0\\ Tr\\X\\E4ger'", "支架 Träger"},
        {"'Tr\xe4ger'", "Träger"},
        {"'a'',b \\\\X\\\\41 /* c */;'", "a',b \\X\\41 /* c */;"},
        {"''", "edited"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) text = plate_text();
        g_string_replace(text, "'plate'", cases[i][0], 0);
        g_auto(Imported) imported = import_text(text);
        g_assert_cmpstr(verify_bodies(&imported)->name, ==, cases[i][1]);
        g_assert_cmpstr(imported.snapshot->part_name, ==, cases[i][1]);
    }
}

static void test_units_and_schemas(void)
{
    const char *cases[][3] = {{"INCH", "inch", "AP203"}, {"M", "metre", "AP242"}, {"FT", "foot", "AP214"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) text =
            solid_text(plate_with_hole(), &(BsStepOptions){.unit = cases[i][0], .schema = cases[i][2]});
        g_auto(Imported) imported = import_text(text);
        verify_clean(&imported, PLATE_VOLUME);
        g_assert_cmpstr(imported.snapshot->source_unit, ==, cases[i][1]);
        g_assert_cmpstr(imported.snapshot->schema, ==, cases[i][2]);
    }
}

static void test_unreadable(void)
{
    g_auto(Imported) missing = import_path("no such file.step", test_options());
    verify_error(&missing, BS_ERROR_FILE_NOT_FOUND, "does not exist");
    g_auto(Imported) folder = import_path(".", test_options());
    verify_error(&folder, BS_ERROR_FILE_READ_ERROR, "folder");
}

static void test_bad_contents(void)
{
    const struct {
        const char *pattern, *replacement;
        BsErrorCode code;
        const char *words;
    } cases[] = {
        {"(?s).*", "", BS_ERROR_INVALID_STEP_FORMAT, "empty"},
        {"(?s).*", "Dear customer; hello", BS_ERROR_INVALID_STEP_FORMAT, "not a STEP file"},
        {"(?s).*", "solid a\n facet normal 0 0 1", BS_ERROR_INVALID_STEP_FORMAT, "STL"},
        {"(?s)#40 = .*", "#40 = LINE('", BS_ERROR_INVALID_STEP_FORMAT, "truncated"},
        {"(?s)DATA;.*", "", BS_ERROR_INVALID_STEP_FORMAT, "truncated"},
        {"AUTOMOTIVE_DESIGN", "IFC4", BS_ERROR_UNSUPPORTED_AP_VERSION, "IFC4"},
        {"(?s)#1 = .*ENDSEC", "ENDSEC", BS_ERROR_EMPTY_SHAPE, "no geometry"},
        {"\\(#11,#15\\)", "(#11)", BS_ERROR_EMPTY_SHAPE, "no geometry"},
        {"#16 = .*", "", BS_ERROR_INVALID_STEP_FORMAT, "damaged"},
        {"MANIFOLD_SOLID_BREP.*\n.*", "SHELL_BASED_SURFACE_MODEL('',(#16));#16 = OPEN_SHELL('',(#17));",
         BS_ERROR_NO_SOLID_FOUND, "surfaces"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) text = plate_text();
        replace_first(text, cases[i].pattern, cases[i].replacement);
        g_auto(Imported) imported = import_text(text);
        verify_error(&imported, cases[i].code, cases[i].words);
    }
}

static void test_dangling_references(void)
{
    const char *types[] = {"ADVANCED_FACE", "FACE_BOUND", "EDGE_LOOP", "ORIENTED_EDGE", "EDGE_CURVE",
                           "VERTEX_POINT",  "LINE",       "VECTOR",    "CIRCLE",        "PLANE"};
    for (gsize i = 0; i < G_N_ELEMENTS(types); i++) {
        g_autoptr(GString) text = sample_text("l_bracket");
        g_autofree char *pattern = g_strdup_printf("#\\d+ = %s\\(.*", types[i]);
        replace_first(text, pattern, "");
        g_auto(Imported) imported = import_text(text);
        g_test_message("without one %s", types[i]);
        g_assert_no_error(imported.error);
        g_assert_true(bs_warnings_have(&imported.snapshot->warnings, BS_WARNING_INCOMPLETE_FILE));
    }
}

static void test_size_limits(void)
{
    g_autoptr(GString) text = plate_text();
    g_autofree char *path = write_scratch("plate.step", text->str, -1);
    BsImportOptions options = test_options();
    options.limits.max_faces = 7;
    g_auto(Imported) just = import_path(path, options);
    g_assert_no_error(just.error);
    options.limits.max_faces = 6;
    g_auto(Imported) too_many = import_path(path, options);
    verify_error(&too_many, BS_ERROR_LIMIT_EXCEEDED, "6 faces");

    g_autofree char *padding = g_strnfill(1 << 20, ' ');
    g_autoptr(GString) packed = compress(g_string_append(text, padding), G_ZLIB_COMPRESSOR_FORMAT_GZIP);
    options.limits.max_file_mb = 1;
    for (int i = 0; i < 2; i++) {
        g_autofree char *large =
            write_scratch("large.step", (i ? packed : text)->str, (gssize)(i ? packed : text)->len);
        g_auto(Imported) refused = import_path(large, options);
        verify_error(&refused, BS_ERROR_LIMIT_EXCEEDED, "1 MB");
    }
}

void add_file_tests(void)
{
    g_test_add_func("/files/encodings", test_encodings);
    g_test_add_func("/files/layouts", test_layouts);
    g_test_add_func("/files/compressed", test_compressed);
    g_test_add_func("/files/strings", test_strings);
    g_test_add_func("/files/names", test_names);
    g_test_add_func("/files/units-and-schemas", test_units_and_schemas);
    g_test_add_func("/files/unreadable", test_unreadable);
    g_test_add_func("/files/bad-contents", test_bad_contents);
    g_test_add_func("/files/dangling-references", test_dangling_references);
    g_test_add_func("/files/size-limits", test_size_limits);
}
