#include "kernel/export/analysis_json.h"

#include "kernel/export/checks_json.h"
#include "kernel/export/json_fields.h"
#include "kernel/export/json_writer.h"

typedef void (*WriteItem)(GString *json, const BsResults *results, int index);

static void write_list(GString *json, const BsResults *results, const char *key, int count, WriteItem write)
{
    bs_json_open(json, key, '[');
    for (int index = 0; index < count; index++) {
        bs_json_open(json, NULL, '{');
        write(json, results, index);
        bs_json_close(json, '}');
    }
    bs_json_close(json, ']');
}

static void write_body(GString *json, const BsResults *results, int index)
{
    const BsSheet *sheet = results->part->sheets[index];
    bs_json_int(json, "index", index);
    bs_json_text(json, "name", sheet->body->name ? sheet->body->name : "");
    bs_json_text(json, "kind", bs_kind_term(sheet->kind).key);
    bs_json_int(json, "instances", sheet->body->n_instances);
    bs_json_number(json, "thickness_mm", sheet->thickness);
    bs_json_int(json, "bend_count", sheet->n_bends);
    bs_json_text(json, "reason", sheet->reason);
}

static void write_candidate(GString *json, const BsResults *results, int index)
{
    const BsBaseCandidate *candidate = &results->analysis->candidates[index];
    bs_fields_write(json, bs_candidate_fields, candidate);
    bs_json_panel_verdict(json, results, candidate->flange);
}

static void write_identity(GString *json, char letter, int id)
{
    char label[16];
    g_snprintf(label, sizeof label, "%c%d", letter, id + 1);
    bs_json_int(json, "id", id);
    bs_json_text(json, "label", label);
}

/* Front and back mean nothing outside the kernel, so the file gives the top side's normals. */
static Vec3 towards_top(const BsResults *results, Vec3 front_normal)
{
    return results->analysis->top == BS_SKIN_BACK ? vec3_neg(front_normal) : front_normal;
}

static void write_flange(GString *json, const BsResults *results, int id)
{
    BsFlange flange = results->sheet->flanges[id];
    flange.normal = towards_top(results, flange.normal);
    write_identity(json, 'F', id);
    bs_fields_write(json, bs_flange_state_fields, &results->analysis->flanges[id]);
    bs_fields_write(json, bs_flange_fields, &flange);
}

static void write_segments(GString *json, const BsResults *results, int id)
{
    const BsBend *bend = &results->sheet->bends[id];
    bs_json_open(json, "segments", '[');
    for (int i = 0; i < bend->n_segments; i++) {
        BsSpan span = bend->segments[i];
        bool along = vec3_dot(bend->axis, results->analysis->bends[id].axis) >= 0;
        bs_json_open(json, NULL, '{');
        bs_json_vec3(json, "start_mm", vec3_mul_add(bend->origin, along ? span.from : span.to, bend->axis));
        bs_json_vec3(json, "end_mm", vec3_mul_add(bend->origin, along ? span.to : span.from, bend->axis));
        bs_json_close(json, '}');
    }
    bs_json_close(json, ']');
}

static void write_bend(GString *json, const BsResults *results, int id)
{
    write_identity(json, 'B', id);
    bs_fields_write(json, bs_bend_fields, &results->sheet->bends[id]);
    bs_fields_write(json, bs_bend_state_fields, &results->analysis->bends[id]);
    bs_json_number(json, "cone_half_angle_deg", bs_degrees(fabs(results->sheet->bends[id].half_angle)));
    write_segments(json, results, id);
    bs_json_bend_step(json, results, id);
}

static void write_place(GString *json, const BsResults *results, int id, int zone)
{
    bs_json_int(json, "id", id);
    bs_json_id(json, "flange", bs_zone_flange(results->sheet, zone));
    bs_json_id(json, "bend", bs_zone_bend(results->sheet, zone));
}

static void write_hole(GString *json, const BsResults *results, int id)
{
    const BsHole *hole = &results->sheet->holes[id];
    bool has_head = hole->kind == BS_HOLE_COUNTERSUNK || hole->kind == BS_HOLE_COUNTERBORED;
    BsHole turned = *hole;
    turned.axis = towards_top(results, hole->axis);
    write_place(json, results, id, hole->zone);
    bs_fields_write(json, bs_hole_fields, &turned);
    bs_json_text(json, "head_side", has_head ? bs_side_term(results->analysis, hole->head_side).key : NULL);
}

static void write_form(GString *json, const BsResults *results, int id)
{
    const BsForm *form = &results->sheet->forms[id];
    write_place(json, results, id, form->zone);
    bs_fields_write(json, bs_form_fields, form);
    bs_json_text(json, "side", bs_side_term(results->analysis, form->side).key);
}

static void write_feature(GString *json, const BsResults *results, int id)
{
    const BsFeature *feature = &results->sheet->features[id];
    write_place(json, results, id, feature->zone);
    bs_fields_write(json, bs_feature_fields, feature);
    bs_json_text(json, "side", bs_side_term(results->analysis, feature->side).key);
}

static void write_face(GString *json, const BsResults *results, int id)
{
    const BsFaceInfo *info = &results->sheet->faces[id];
    const BsFace *face = &results->sheet->body->faces[id];
    bool on_skin = info->role == BS_ROLE_FLANGE || info->role == BS_ROLE_BEND;
    bs_json_int(json, "id", id);
    bs_json_text(json, "role", bs_role_term(info->role).key);
    bs_json_id(json, "owner", info->owner);
    bs_json_text(json, "side", on_skin ? bs_side_term(results->analysis, info->skin).key : NULL);
    bs_json_text(json, "surface", bs_surface_term(face->surface.kind).key);
    bs_json_number(json, "area_mm2", face->area);
}

static void write_warning(GString *json, const BsResults *results, int index)
{
    const BsWarning *warning = &results->analysis->warnings.items[index];
    bs_json_text(json, "code", bs_warning_name(warning->code));
    bs_json_text(json, "message", warning->message);
}

static void write_bend_line(GString *json, const BsResults *results, int index)
{
    const BsFlatBendLine *line = &results->flat->bend_lines[index];
    bs_json_int(json, "bend", line->bend);
    bs_json_vec2(json, "start_mm", line->start);
    bs_json_vec2(json, "end_mm", line->end);
}

static void write_flat(GString *json, const BsResults *results)
{
    static const char *const statuses[] = {
        [BS_FLAT_SOUND] = "sound",
        [BS_FLAT_NOT_SHEET] = "not_sheet",
        [BS_FLAT_CLOSED_PROFILE] = "closed_profile",
        [BS_FLAT_OVERLAPS] = "overlaps",
        [BS_FLAT_INCOMPLETE] = "incomplete",
    };
    const BsFlat *flat = results->flat;
    double mass = bs_material_mass(results->material, flat->area * results->sheet->thickness);
    bs_json_open(json, "flat", '{');
    bs_json_text(json, "status", statuses[flat->status]);
    bs_json_text(json, "problem", flat->problem);
    bs_json_vec2(json, "size_mm", flat->size);
    bs_json_number(json, "area_mm2", flat->area);
    bs_json_number(json, "cut_length_mm", flat->cut_length);
    bs_json_int(json, "pierces", flat->pierces);
    bs_json_number(json, "mass_kg", mass > 0 ? mass : NAN);
    write_list(json, results, "bend_lines", flat->n_bend_lines, write_bend_line);
    bs_json_close(json, '}');
}

static void write_source(GString *json, const BsResults *results)
{
    const BsSnapshot *snapshot = results->part->snapshot;
    bs_json_int(json, "format", BS_JSON_FORMAT);
    bs_json_text(json, "file", results->file);
    bs_json_text(json, "part_name", snapshot->part_name ? snapshot->part_name : "");
    bs_json_text(json, "schema", snapshot->schema);
    bs_json_text(json, "source_unit", snapshot->source_unit);
    bs_json_text(json, "content_hash", snapshot->content_hash);
    write_list(json, results, "bodies", results->part->n_bodies, write_body);
}

static void write_solid(GString *json, const BsResults *results)
{
    const BsBody *body = results->sheet->body;
    bool known = results->material.density > 0;
    bs_json_number(json, "volume_mm3", body->volume);
    bs_json_number(json, "surface_area_mm2", body->area);
    bs_json_vec3(json, "centroid_mm", body->centroid);
    bs_json_number(json, "mass_kg", known ? bs_results_mass(results) : NAN);
    bs_json_open(json, "material", '{');
    bs_json_text(json, "key", results->material.key);
    bs_json_text(json, "name", results->material.name);
    bs_json_number(json, "density_g_cm3", known ? results->material.density : NAN);
    bs_json_close(json, '}');
}

static void write_face_counts(GString *json, const BsSheet *sheet)
{
    bs_json_open(json, "face_counts", '{');
    bs_json_int(json, "total", sheet->body->n_faces);
    bs_json_open(json, "by_surface", '{');
    for (BsSurfaceKind kind = 0; kind < BS_SURFACE_KIND_COUNT; kind++)
        bs_json_int(json, bs_surface_term(kind).key, sheet->surface_counts[kind]);
    bs_json_close(json, '}');
    bs_json_open(json, "by_role", '{');
    for (BsRole role = 0; role < BS_ROLE_COUNT; role++)
        bs_json_int(json, bs_role_term(role).key, sheet->role_counts[role]);
    bs_json_close(json, '}');
    bs_json_close(json, '}');
}

static void write_timings(GString *json, const BsResults *results)
{
    bs_json_open(json, "timings_ms", '{');
    for (BsStage stage = 0; stage < BS_STAGE_COUNT; stage++)
        bs_json_number(json, bs_stage_name(stage), results->analysis->timings.ms[stage]);
    bs_json_number(json, "checks", results->checks_ms);
    bs_json_number(json, "order", results->order_ms);
    bs_json_close(json, '}');
}

void bs_results_to_json(const BsResults *results, GString *json)
{
    const BsSheet *sheet = results->sheet;
    bs_json_open(json, NULL, '{');
    write_source(json, results);
    bs_fields_write(json, bs_sheet_fields, sheet);
    write_solid(json, results);
    bs_fields_write(json, bs_analysis_fields, results->analysis);
    write_list(json, results, "base_candidates", sheet->n_flanges, write_candidate);
    write_list(json, results, "flanges", sheet->n_flanges, write_flange);
    write_list(json, results, "bends", sheet->n_bends, write_bend);
    write_list(json, results, "holes", sheet->n_holes, write_hole);
    write_list(json, results, "forms", sheet->n_forms, write_form);
    write_list(json, results, "features", sheet->n_features, write_feature);
    write_face_counts(json, sheet);
    write_list(json, results, "faces", sheet->body->n_faces, write_face);
    write_flat(json, results);
    bs_json_findings(json, results);
    bs_json_order(json, results);
    write_list(json, results, "warnings", results->analysis->warnings.count, write_warning);
    write_timings(json, results);
    g_string_append(json, "}\n");
}

void bs_failure_to_json(const char *path, const GError *error, GString *json)
{
    g_autofree char *file = g_filename_display_name(path);
    bs_json_open(json, NULL, '{');
    bs_json_int(json, "format", BS_JSON_FORMAT);
    bs_json_text(json, "file", file);
    bs_json_open(json, "error", '{');
    bs_json_text(json, "code", error->domain == G_OPTION_ERROR ? "INVALID_INPUT" : bs_error_name(error));
    bs_json_text(json, "message", error->message);
    g_string_append(json, "}}\n");
}
