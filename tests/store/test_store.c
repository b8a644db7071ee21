/* Verification records and remembered choices on disk. */
#include "kernel/store/choices.h"
#include "kernel/store/stored_file.h"
#include "kernel/store/verification.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/wait.h>

static BsVerification *load(const char *hash, int body, int n_bends)
{
    g_autoptr(GError) error = NULL;
    BsVerification *record = bs_verification_load(hash, body, n_bends, &error);
    g_assert_no_error(error);
    return record;
}

static void put(const char *path, const char *text)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static void test_record_comes_back(void)
{
    g_autoptr(BsVerification) record = bs_verification_new("abc", 1, 3);
    record->bends[0] = (BsBendCheck){.ticked = true, .time = 1700000000};
    record->bends[2] =
        (BsBendCheck){.measured = true, .measured_deg = 89.55, .note = g_strdup("\"größer\"\n")};
    g_assert_true(bs_verification_save(record, NULL));

    g_autoptr(BsVerification) again = load("abc", 1, 3);
    g_assert_true(again->bends[0].ticked && !again->bends[0].measured && !again->bends[1].ticked);
    g_assert_cmpint(again->bends[0].time, ==, 1700000000);
    g_assert_cmpfloat(again->bends[2].measured_deg, ==, 89.55);
    g_assert_cmpstr(again->bends[2].note, ==, record->bends[2].note);

    g_autoptr(BsVerification) other_body = load("abc", 0, 3);
    g_autoptr(BsVerification) other_content = load("abd", 1, 3);
    g_assert_true(bs_verification_is_empty(other_body) && bs_verification_is_empty(other_content));
}

static void test_tolerance(void)
{
    static const struct {
        double measured, modelled;
        BsVerdict verdict;
    } cases[] = {
        {89.5, 90, BS_VERDICT_IN_TOLERANCE},
        {90.5, 89.9999, BS_VERDICT_IN_TOLERANCE},
        {89.49, 90, BS_VERDICT_OUT_OF_TOLERANCE},
        {90.51, 90, BS_VERDICT_OUT_OF_TOLERANCE},
    };
    g_autoptr(BsVerification) record = bs_verification_new("abc", 0, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        record->bends[0] = (BsBendCheck){.ticked = true, .measured = true, .measured_deg = cases[i].measured};
        g_assert_cmpint(bs_verification_verdict(record, 0, cases[i].modelled), ==, cases[i].verdict);
    }
}

static void test_unreadable_record_is_kept(void)
{
    static const char *const texts[] = {
        "",
        "[]",
        "{\"format\": 1, \"bends\": [{\"tick",
        "{\"format\": 2, \"bends\": [{}]}",
        "{\"format\": 1, \"bends\": [{}, {}]}",
        "{\"format\": 1, \"bends\": [7]}",
        "{\"format\": 1, \"bends\": [{\"measured_deg\": \"90\"}]}",
        "{\"format\": 1, \"bends\": [{\"note\": null}]}",
    };
    g_autofree char *path = bs_stored_path("records", "abc", 0);
    g_autoptr(BsVerification) fresh = bs_verification_new("abc", 0, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GError) error = NULL;
        put(path, texts[i]);
        g_assert_null(bs_verification_load("abc", 0, 1, &error));
        g_assert_error(error, BS_ERROR, BS_ERROR_INVALID_INPUT);

        g_autofree char *kept_path = g_strdup_printf("%s.%zu.kept", path, i + 1);
        g_autofree char *kept = NULL;
        g_assert_true(bs_verification_save(fresh, NULL));
        g_assert_true(g_file_get_contents(kept_path, &kept, NULL, NULL));
        g_assert_cmpstr(kept, ==, texts[i]);
        bs_verification_free(load("abc", 0, 1));
    }
}

static void test_unwritable_folder(void)
{
    g_autofree char *in_the_way = g_build_filename(g_get_user_data_dir(), "bendscope", NULL);
    g_autoptr(BsVerification) record = bs_verification_new("abc", 0, 1);
    g_autoptr(GError) error = NULL;
    put(in_the_way, "");
    g_assert_false(bs_verification_save(record, &error));
    g_assert_error(error, BS_ERROR, BS_ERROR_FILE_WRITE_ERROR);
}

/* Every bend of one saved state holds the same number, so a mixture of two states would show. */
G_GNUC_NORETURN static void save_for_ever(int n_bends, int ready)
{
    BsVerification *record = bs_verification_new("abc", 0, n_bends);
    for (int state = 1;; state++) {
        for (int bend = 0; bend < n_bends; bend++)
            record->bends[bend] = (BsBendCheck){.measured = true, .measured_deg = state};
        if (!bs_verification_save(record, NULL) || (state == 1 && write(ready, "", 1) != 1))
            _exit(EXIT_FAILURE);
    }
}

static void test_killed_while_saving(void)
{
    const int n_bends = 200;
    for (int round = 0; round < 25; round++) {
        int ready[2];
        char byte = 0;
        g_assert_no_errno(pipe(ready));
        pid_t writer = fork();
        g_assert_cmpint(writer, >=, 0);
        if (writer == 0)
            save_for_ever(n_bends, ready[1]);
        close(ready[1]);
        g_assert_cmpint(read(ready[0], &byte, 1), ==, 1);
        close(ready[0]);
        g_usleep(round * 400);
        kill(writer, SIGKILL);
        waitpid(writer, NULL, 0);

        g_autoptr(BsVerification) record = load("abc", 0, n_bends);
        g_assert_true(record->bends[0].measured);
        g_assert_cmpfloat(record->bends[0].measured_deg, ==, record->bends[n_bends - 1].measured_deg);
    }
}

static void test_choices(void)
{
    BsSnapshot snapshot = {.content_hash = "abc"};
    BsSheet sheet = {.snapshot = &snapshot, .n_flanges = 4, .n_bends = 3};
    g_autoptr(BsChoices) choices = bs_choices_new(3);
    choices->base_flange = 3;
    choices->flip = true;
    choices->material = g_strdup("brass");
    choices->bend_k[1] = 0.42;
    for (int position = 0; position < 3; position++)
        bs_indices_add(&choices->order, (position + 2) % 3);
    g_assert_true(bs_choices_save(choices, &sheet, NULL));

    g_autoptr(BsChoices) again = bs_choices_load(&sheet, NULL);
    g_assert_true(again->base_flange == 3 && again->flip);
    g_assert_cmpstr(again->material, ==, "brass");
    g_assert_cmpmem(again->bend_k, 3 * sizeof(double), choices->bend_k, 3 * sizeof(double));
    g_assert_cmpmem(again->order.items, again->order.count * sizeof(int), choices->order.items,
                    3 * sizeof(int));

    static const char *const unusable[] = {
        "{\"format\": 1, \"base_flange\": 4, \"bends\": [{}, {}, {}]}",
        "{\"format\": 1, \"bends\": [{\"k_factor\": 3}, {}, {}]}",
        "{\"format\": 1, \"bends\": [{\"position\": 0}, {\"position\": 0}, {\"position\": 1}]}",
    };
    g_autofree char *path = bs_stored_path("choices", "abc", 0);
    for (size_t i = 0; i < G_N_ELEMENTS(unusable); i++) {
        put(path, unusable[i]);
        g_assert_null(bs_choices_load(&sheet, NULL));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/store/record-comes-back", test_record_comes_back);
    g_test_add_func("/store/tolerance", test_tolerance);
    g_test_add_func("/store/unreadable-record-is-kept", test_unreadable_record_is_kept);
    g_test_add_func("/store/unwritable-folder", test_unwritable_folder);
    g_test_add_func("/store/killed-while-saving", test_killed_while_saving);
    g_test_add_func("/store/choices", test_choices);
    return g_test_run();
}
