#include "kernel/store/verification.h"

#include "kernel/store/stored_file.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define FOLDER "records"

/* Half the last digit shown, so that a reading on the limit passes although the model says 89.9999. */
#define ROUNDING_DEG 0.005

/* The end of the year 9999, where GDateTime stops. */
#define LATEST_TIME 253402214400.0

BsVerification *bs_verification_new(const char *content_hash, int body, int n_bends)
{
    BsVerification *record = g_new0(BsVerification, 1);
    record->content_hash = g_strdup(content_hash);
    record->body = body;
    record->tolerance_deg = BS_DEFAULT_ANGLE_TOLERANCE_DEG;
    record->bends = g_new0(BsBendCheck, n_bends);
    record->n_bends = n_bends;
    return record;
}

void bs_verification_free(BsVerification *record)
{
    if (!record)
        return;
    for (int bend = 0; bend < record->n_bends; bend++)
        g_free(record->bends[bend].note);
    g_free(record->bends);
    g_free(record->content_hash);
    g_free(record);
}

static bool read_check(JsonObject *object, BsBendCheck *check)
{
    double time = 0;
    check->measured = json_object_has_member(object, "measured_deg");
    bool sound = bs_json_get_flag(object, "ticked", &check->ticked) &&
                 bs_json_get_number(object, "measured_deg", &check->measured_deg) &&
                 bs_json_dup_text(object, "note", &check->note) && bs_json_get_number(object, "time", &time);
    check->time = sound ? (gint64)CLAMP(time, 0, LATEST_TIME) : 0;
    return sound;
}

BsVerification *bs_verification_load(const char *content_hash, int body, int n_bends, GError **error)
{
    g_autofree char *path = bs_stored_path(FOLDER, content_hash, body);
    g_autoptr(GError) cause = NULL;
    g_autoptr(JsonObject) object = bs_stored_read(path, n_bends, &cause);
    if (cause) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return NULL;
    }
    g_autoptr(BsVerification) record = bs_verification_new(content_hash, body, n_bends);
    if (!object)
        return g_steal_pointer(&record);

    JsonArray *bends = bs_stored_get_bends(object, n_bends);
    bool sound = bs_json_get_number(object, "tolerance_deg", &record->tolerance_deg);
    for (int bend = 0; sound && bend < n_bends; bend++)
        sound = read_check(json_array_get_object_element(bends, bend), &record->bends[bend]);
    return sound || bs_stored_damaged(path, error) ? g_steal_pointer(&record) : NULL;
}

static JsonObject *check_object(const BsBendCheck *check)
{
    JsonObject *object = json_object_new();
    json_object_set_boolean_member(object, "ticked", check->ticked);
    if (check->measured)
        json_object_set_double_member(object, "measured_deg", check->measured_deg);
    if (check->note)
        json_object_set_string_member(object, "note", check->note);
    if (check->time)
        json_object_set_int_member(object, "time", check->time);
    return object;
}

bool bs_verification_save(const BsVerification *record, GError **error)
{
    g_autoptr(JsonObject) object = bs_stored_object_new(record->n_bends);
    json_object_set_double_member(object, "tolerance_deg", record->tolerance_deg);
    JsonArray *bends = json_object_get_array_member(object, "bends");
    for (int bend = 0; bend < record->n_bends; bend++)
        json_array_add_object_element(bends, check_object(&record->bends[bend]));

    g_autofree char *path = bs_stored_path(FOLDER, record->content_hash, record->body);
    g_autoptr(BsVerification) old =
        bs_verification_load(record->content_hash, record->body, record->n_bends, NULL);
    return bs_stored_write(path, object, !old, error);
}

BsVerdict bs_verification_verdict(const BsVerification *record, int bend, double angle_deg)
{
    const BsBendCheck *check = &record->bends[bend];
    if (!check->measured)
        return check->ticked ? BS_VERDICT_TICKED : BS_VERDICT_OPEN;
    bool inside = fabs(check->measured_deg - angle_deg) <= record->tolerance_deg + ROUNDING_DEG;
    return inside ? BS_VERDICT_IN_TOLERANCE : BS_VERDICT_OUT_OF_TOLERANCE;
}

const char *bs_verdict_label(BsVerdict verdict)
{
    static const char *const labels[] = {N_("Not verified"), N_("Verified"), N_("In tolerance"),
                                         N_("Out of tolerance")};
    return _(labels[verdict]);
}

bool bs_verification_is_empty(const BsVerification *record)
{
    for (int bend = 0; bend < record->n_bends; bend++) {
        const BsBendCheck *check = &record->bends[bend];
        if (check->ticked || check->measured || check->note)
            return false;
    }
    return true;
}
