#include "kernel/export/dxf_writer.h"

#include "kernel/base/text.h"

#define DECIMALS 9 /* the bulge of a long, shallow arc needs them all */

/* Handles of the records that others point at. The rest count up from FIRST_FREE. */
enum {
    NO_OWNER,
    ROOT_DICTIONARY,
    GROUP_DICTIONARY,
    PLOT_STYLE_DICTIONARY,
    PLOT_STYLE,
    MODEL_SPACE,
    PAPER_SPACE,
    FIRST_FREE = 0x20,
};

/* Characters beyond ASCII are escaped, so the file reads the same under any code page. */
void bs_dxf_text(BsDxf *dxf, int code, const char *text)
{
    g_string_append_printf(dxf->text, "%3d\r\n", code);
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c >= ' ' && c <= '~')
            g_string_append_c(dxf->text, (char)c);
        else
            g_string_append_printf(dxf->text, "\\U+%04X", c <= 0xFFFF ? c : 0xFFFD);
    }
    g_string_append(dxf->text, "\r\n");
}

void bs_dxf_number(BsDxf *dxf, int code, double value)
{
    bs_dxf_text(dxf, code, bs_number(value, DECIMALS).text);
}

static void put_pair(BsDxf *dxf, int code, double x, double y)
{
    bs_dxf_number(dxf, code, x);
    bs_dxf_number(dxf, code + 10, y);
}

void bs_dxf_point(BsDxf *dxf, int code, Vec2 point)
{
    put_pair(dxf, code, point.x, point.y);
    bs_dxf_number(dxf, code + 20, 0);
}

static void put_handle(BsDxf *dxf, int code, guint handle)
{
    g_string_append_printf(dxf->text, "%3d\r\n%X\r\n", code, handle);
}

/* Fixed tags, as "code value|code value". */
static void put_tags(BsDxf *dxf, const char *tags)
{
    g_auto(GStrv) list = g_strsplit(tags, "|", -1);
    for (char **tag = list; *tag; tag++) {
        char *value;
        int code = (int)strtol(*tag, &value, 10);
        bs_dxf_text(dxf, code, value + (*value == ' '));
    }
}

static void put_object(BsDxf *dxf, const char *type, guint handle, guint owner)
{
    bs_dxf_text(dxf, 0, type);
    put_handle(dxf, strcmp(type, "DIMSTYLE") == 0 ? 105 : 5, handle);
    put_handle(dxf, 330, owner);
}

static guint begin_table(BsDxf *dxf, const char *name, int n_records)
{
    bs_dxf_text(dxf, 0, "TABLE");
    bs_dxf_text(dxf, 2, name);
    put_handle(dxf, 5, dxf->next_handle);
    put_tags(dxf, "330 0|100 AcDbSymbolTable");
    bs_dxf_number(dxf, 70, n_records);
    return dxf->next_handle++;
}

static void put_record(BsDxf *dxf, guint table, const char *type, const char *subclass, const char *name)
{
    put_object(dxf, type, dxf->next_handle++, table);
    bs_dxf_text(dxf, 100, "AcDbSymbolTableRecord");
    bs_dxf_text(dxf, 100, subclass);
    bs_dxf_text(dxf, 2, name);
    bs_dxf_number(dxf, 70, 0);
}

/* So that the drawing opens with the whole blank in view. */
static void put_viewport(BsDxf *dxf, Vec2 size)
{
    put_record(dxf, begin_table(dxf, "VPORT", 1), "VPORT", "AcDbViewportTableRecord", "*Active");
    put_tags(dxf, "10 0|20 0|11 1|21 1");
    put_pair(dxf, 12, size.x / 2, size.y / 2);
    put_tags(dxf, "13 0|23 0|14 10|24 10|15 10|25 10|16 0|26 0|36 1|17 0|27 0|37 0");
    bs_dxf_number(dxf, 40, 1.2 * fmax(size.y, size.x / 1.5));
    put_tags(dxf, "41 1.5|42 50|43 0|44 0|50 0|51 0|71 0|72 1000|73 1|74 3|75 0|76 0|77 0|78 0|0 ENDTAB");
}

static void put_line_types(BsDxf *dxf)
{
    static const char *const solid[] = {"ByBlock", "ByLayer", "Continuous"};
    guint table = begin_table(dxf, "LTYPE", G_N_ELEMENTS(solid) + 1);
    for (gsize i = 0; i < G_N_ELEMENTS(solid); i++) {
        put_record(dxf, table, "LTYPE", "AcDbLinetypeTableRecord", solid[i]);
        put_tags(dxf, "3|72 65|73 0|40 0");
    }
    put_record(dxf, table, "LTYPE", "AcDbLinetypeTableRecord", "DASHED");
    put_tags(dxf, "3 Dashed __ __ __|72 65|73 2|40 4.5|49 3|74 0|49 -1.5|74 0|0 ENDTAB");
}

static bool is_dashed(BsLayer layer)
{
    return layer == BS_LAYER_BEND_UP || layer == BS_LAYER_BEND_DOWN;
}

/* The first layer that has the same name: DXF ignores letter case. */
static BsLayer first_namesake(const BsLayers *layers, BsLayer layer)
{
    g_autofree char *name = g_utf8_casefold(layers->names[layer], -1);
    for (BsLayer other = 0; other < layer; other++) {
        g_autofree char *other_name = g_utf8_casefold(layers->names[other], -1);
        if (strcmp(name, other_name) == 0)
            return other;
    }
    return layer;
}

static void put_layer(BsDxf *dxf, guint table, const char *name, BsLayer layer)
{
    /* AutoCAD's colour numbers: black or white, green, blue, orange, cyan, grey. */
    static const int colours[BS_LAYER_COUNT] = {7, 3, 150, 30, 4, 8};
    put_record(dxf, table, "LAYER", "AcDbLayerTableRecord", name);
    bs_dxf_number(dxf, 62, colours[layer]);
    bs_dxf_text(dxf, 6, is_dashed(layer) ? "DASHED" : "Continuous");
    bs_dxf_number(dxf, 370, -3);
    put_handle(dxf, 390, PLOT_STYLE);
}

static void put_layers(BsDxf *dxf)
{
    guint table = begin_table(dxf, "LAYER", BS_LAYER_COUNT + 1);
    put_layer(dxf, table, "0", BS_LAYER_OUTER);
    for (BsLayer layer = 0; layer < BS_LAYER_COUNT; layer++) {
        const char *name = dxf->layers->names[layer];
        if (*name && strcmp(name, "0") != 0 && first_namesake(dxf->layers, layer) == layer)
            put_layer(dxf, table, name, layer);
    }
    bs_dxf_text(dxf, 0, "ENDTAB");
}

static const char *space_name(guint space)
{
    return space == MODEL_SPACE ? "*Model_Space" : "*Paper_Space";
}

static void put_standard_tables(BsDxf *dxf)
{
    put_record(dxf, begin_table(dxf, "STYLE", 1), "STYLE", "AcDbTextStyleTableRecord", "Standard");
    put_tags(dxf, "40 0|41 1|50 0|71 0|42 2.5|3 txt|4|0 ENDTAB");
    begin_table(dxf, "VIEW", 0);
    bs_dxf_text(dxf, 0, "ENDTAB");
    begin_table(dxf, "UCS", 0);
    bs_dxf_text(dxf, 0, "ENDTAB");
    put_record(dxf, begin_table(dxf, "APPID", 1), "APPID", "AcDbRegAppTableRecord", "ACAD");
    bs_dxf_text(dxf, 0, "ENDTAB");
    guint table = begin_table(dxf, "DIMSTYLE", 1);
    bs_dxf_text(dxf, 100, "AcDbDimStyleTable");
    put_record(dxf, table, "DIMSTYLE", "AcDbDimStyleTableRecord", "Standard");
    bs_dxf_text(dxf, 0, "ENDTAB");

    table = begin_table(dxf, "BLOCK_RECORD", 2);
    for (guint space = MODEL_SPACE; space <= PAPER_SPACE; space++) {
        put_object(dxf, "BLOCK_RECORD", space, table);
        put_tags(dxf, "100 AcDbSymbolTableRecord|100 AcDbBlockTableRecord");
        bs_dxf_text(dxf, 2, space_name(space));
    }
    bs_dxf_text(dxf, 0, "ENDTAB");
}

static void put_block(BsDxf *dxf, guint space)
{
    const char *entity = space == PAPER_SPACE ? "100 AcDbEntity|67 1|8 0" : "100 AcDbEntity|8 0";
    put_object(dxf, "BLOCK", dxf->next_handle++, space);
    put_tags(dxf, entity);
    bs_dxf_text(dxf, 100, "AcDbBlockBegin");
    bs_dxf_text(dxf, 2, space_name(space));
    put_tags(dxf, "70 0|10 0|20 0|30 0");
    bs_dxf_text(dxf, 3, space_name(space));
    bs_dxf_text(dxf, 1, "");
    put_object(dxf, "ENDBLK", dxf->next_handle++, space);
    put_tags(dxf, entity);
    bs_dxf_text(dxf, 100, "AcDbBlockEnd");
}

BsDxf bs_dxf_begin(const BsLayers *layers, Vec2 size)
{
    BsDxf dxf = {g_string_new(NULL), FIRST_FREE, layers};
    put_tags(&dxf, "0 SECTION|2 HEADER|9 $ACADVER|1 AC1015|9 $DWGCODEPAGE|3 ANSI_1252|9 $INSUNITS|70 4|"
                   "9 $MEASUREMENT|70 1|9 $LUNITS|70 2|9 $LTSCALE|40 1|9 $EXTMIN|10 0|20 0|30 0|9 $EXTMAX");
    bs_dxf_point(&dxf, 10, size);
    /* The seed need only lie above every handle in the file. */
    put_tags(&dxf, "9 $HANDSEED|5 10000000|0 ENDSEC|0 SECTION|2 CLASSES|0 ENDSEC|0 SECTION|2 TABLES");
    put_viewport(&dxf, size);
    put_line_types(&dxf);
    put_layers(&dxf);
    put_standard_tables(&dxf);
    put_tags(&dxf, "0 ENDSEC|0 SECTION|2 BLOCKS");
    put_block(&dxf, MODEL_SPACE);
    put_block(&dxf, PAPER_SPACE);
    put_tags(&dxf, "0 ENDSEC|0 SECTION|2 ENTITIES");
    return dxf;
}

bool bs_dxf_entity(BsDxf *dxf, const char *type, const char *subclass, BsLayer layer)
{
    if (!*dxf->layers->names[layer])
        return false;
    put_object(dxf, type, dxf->next_handle++, MODEL_SPACE);
    bs_dxf_text(dxf, 100, "AcDbEntity");
    bs_dxf_text(dxf, 8, dxf->layers->names[layer]);
    /* On the entity too, in case its layer is shared with one of the other sort. */
    bs_dxf_text(dxf, 6, is_dashed(layer) ? "DASHED" : "Continuous");
    bs_dxf_text(dxf, 100, subclass);
    return true;
}

char *bs_dxf_finish(BsDxf *dxf)
{
    put_tags(dxf, "0 ENDSEC|0 SECTION|2 OBJECTS");
    put_object(dxf, "DICTIONARY", ROOT_DICTIONARY, NO_OWNER);
    put_tags(dxf, "100 AcDbDictionary|281 1|3 ACAD_GROUP");
    put_handle(dxf, 350, GROUP_DICTIONARY);
    bs_dxf_text(dxf, 3, "ACAD_PLOTSTYLENAME");
    put_handle(dxf, 350, PLOT_STYLE_DICTIONARY);
    put_object(dxf, "DICTIONARY", GROUP_DICTIONARY, ROOT_DICTIONARY);
    put_tags(dxf, "100 AcDbDictionary|281 1");
    put_object(dxf, "ACDBDICTIONARYWDFLT", PLOT_STYLE_DICTIONARY, ROOT_DICTIONARY);
    put_tags(dxf, "100 AcDbDictionary|281 1|3 Normal");
    put_handle(dxf, 350, PLOT_STYLE);
    bs_dxf_text(dxf, 100, "AcDbDictionaryWithDefault");
    put_handle(dxf, 340, PLOT_STYLE);
    put_object(dxf, "ACDBPLACEHOLDER", PLOT_STYLE, PLOT_STYLE_DICTIONARY);
    put_tags(dxf, "0 ENDSEC|0 EOF");
    return g_string_free(g_steal_pointer(&dxf->text), FALSE);
}
