/* The keys of the JSON, by the struct that each belongs to. */
#include "kernel/export/json_fields.h"

// clang-format off
#define FIELD(type, key, member) {key, offsetof(RECORD, member), NULL, 0, BS_FIELD_##type}
#define TERM_FIELD(key, member, term, last_value) {key, offsetof(RECORD, member), term, last_value, BS_FIELD_TERM}
// clang-format on

#define RECORD BsSheet
const BsField bs_sheet_fields[] = {
    FIELD(ID, "body", body_index),
    TERM_FIELD("kind", kind, bs_kind_term, BS_KIND_NOT_SHEET),
    FIELD(TEXT, "reason", reason),
    FIELD(NUMBER, "thickness_mm", thickness),
    FIELD(NUMBER, "confidence", confidence),
    FIELD(VECTOR, "size_mm", size),
    FIELD(NUMBER, "explained_volume_mm3", explained_volume),
    FIELD(INDICES, "unexplained_faces", unexplained_faces),
    {0},
};
#undef RECORD

#define RECORD BsAnalysis
const BsField bs_analysis_fields[] = {
    FIELD(ID, "base_flange", base_flange),
    FIELD(FLAG, "base_is_automatic", base_is_automatic),
    FIELD(FLAG, "flipped", flipped),
    FIELD(ID, "strokes", n_strokes),
    FIELD(FLAG, "closed_profile", closed_profile),
    {0},
};
#undef RECORD

#define RECORD BsBaseCandidate
const BsField bs_candidate_fields[] = {
    FIELD(ID, "flange", flange),
    FIELD(NUMBER, "score", score),
    FIELD(NUMBER, "area_score", parts.area),
    FIELD(NUMBER, "bends_score", parts.bends),
    FIELD(NUMBER, "centrality_score", parts.centrality),
    FIELD(NUMBER, "alignment_score", parts.alignment),
    FIELD(ID, "ups", ups),
    FIELD(ID, "downs", downs),
    FIELD(ID, "depth", depth),
    {0},
};
#undef RECORD

#define RECORD BsFlange
const BsField bs_flange_fields[] = {
    FIELD(NUMBER, "area_mm2", area), FIELD(VECTOR, "centroid_mm", centroid), FIELD(VECTOR, "normal", normal),
    FIELD(INDICES, "bends", bends),  FIELD(INDICES, "faces", faces),         {0},
};
#undef RECORD

#define RECORD BsFlangeState
const BsField bs_flange_state_fields[] = {
    FIELD(ID, "level", level),
    FIELD(ID, "parent_bend", parent_bend),
    {0},
};
#undef RECORD

#define RECORD BsBend
const BsField bs_bend_fields[] = {
    FIELD(NUMBER, "angle_deg", angle_deg),   FIELD(NUMBER, "inner_radius_mm", inner_radius),
    FIELD(NUMBER, "length_mm", length),      TERM_FIELD("shape", shape, bs_bend_shape_term, BS_BEND_CONICAL),
    FIELD(NUMBER, "confidence", confidence), FIELD(TEXT, "confidence_reason", confidence_reason),
    FIELD(INDICES, "faces", faces),          {0},
};
#undef RECORD

#define RECORD BsBendState
const BsField bs_bend_state_fields[] = {
    TERM_FIELD("direction", direction, bs_direction_term, BS_DIRECTION_DOWN),
    TERM_FIELD("type", type, bs_bend_type_term, BS_TYPE_OBTUSE),
    TERM_FIELD("hem", hem, bs_hem_term, BS_HEM_ROLLED),
    TERM_FIELD("convexity", convexity, bs_convexity_term, BS_SMOOTH_CONCAVE),
    FIELD(NUMBER, "signed_angle_deg", signed_angle_deg),
    FIELD(NUMBER, "opening_deg", opening_deg),
    FIELD(ID, "fixed_flange", fixed_flange),
    FIELD(ID, "moving_flange", moving_flange),
    FIELD(ID, "parent_bend", parent_bend),
    FIELD(ID, "level", level),
    FIELD(FLAG, "closes_cycle", closes_cycle),
    FIELD(ID, "joggle_partner", joggle_partner),
    FIELD(ID, "stroke", stroke),
    FIELD(VECTOR, "axis", axis),
    FIELD(VECTOR, "start_mm", start),
    FIELD(VECTOR, "end_mm", end),
    FIELD(VECTOR, "midpoint_mm", midpoint),
    FIELD(NUMBER, "k_factor", k_factor),
    TERM_FIELD("k_source", k_source, bs_k_source_term, BS_K_FROM_BEND),
    FIELD(NUMBER, "neutral_radius_mm", neutral_radius),
    FIELD(NUMBER, "outer_radius_mm", outer_radius),
    FIELD(NUMBER, "allowance_mm", allowance),
    FIELD(NUMBER, "setback_mm", setback),
    FIELD(NUMBER, "deduction_mm", deduction),
    FIELD(NUMBER, "flange_length_mm", flange_length),
    FIELD(NUMBER, "flange_width_mm", flange_width),
    FIELD(NUMBER, "flange_area_mm2", flange_area),
    FIELD(VECTOR, "flange_normal", flange_normal),
    FIELD(NUMBER, "flange_distance_mm", flange_distance),
    {0},
};
#undef RECORD

#define RECORD BsHole
const BsField bs_hole_fields[] = {
    TERM_FIELD("kind", kind, bs_hole_term, BS_HOLE_CUTOUT),
    FIELD(NUMBER, "diameter_mm", diameter),
    FIELD(NUMBER, "length_mm", length),
    FIELD(NUMBER, "width_mm", width),
    FIELD(NUMBER, "head_diameter_mm", head_diameter),
    FIELD(NUMBER, "head_depth_mm", head_depth),
    FIELD(NUMBER, "cone_angle_deg", cone_angle_deg),
    FIELD(FLAG, "across_bend", across_bend),
    FIELD(VECTOR, "centre_mm", centre),
    FIELD(VECTOR, "axis", axis),
    FIELD(INDICES, "faces", faces),
    {0},
};
#undef RECORD

#define RECORD BsForm
const BsField bs_form_fields[] = {
    TERM_FIELD("kind", kind, bs_form_term, BS_FORM_COLLAR),
    FIELD(NUMBER, "height_mm", height),
    FIELD(NUMBER, "length_mm", length),
    FIELD(NUMBER, "width_mm", width),
    FIELD(VECTOR, "centre_mm", centre),
    FIELD(INDICES, "faces", faces),
    {0},
};
#undef RECORD

#define RECORD BsFeature
const BsField bs_feature_fields[] = {
    TERM_FIELD("kind", kind, bs_feature_term, BS_FEATURE_UNEXPLAINED),
    FIELD(NUMBER, "size_mm", size),
    FIELD(VECTOR, "centre_mm", centre),
    FIELD(TEXT, "reason", reason),
    FIELD(INDICES, "faces", faces),
    {0},
};
#undef RECORD
