#include "occt_adapter/helper/channel.h"
#include "occt_adapter/protocol.h"

#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <Standard_Failure.hxx>
#include <Standard_OutOfMemory.hxx>

#include <clocale>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <poll.h>
#include <sys/resource.h>
#include <thread>
#include <unistd.h>

namespace bs
{
namespace
{

const struct {
    const char *name;
    void (*run)(std::string_view input, char **arguments);
} modes[] = {
    {"import", run_import},
    {"contour", run_contour},
};

constexpr int watch_interval_ms = 20;

int channel = -1;
double fraction_done = 0;

void send_bytes(const void *data, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t written = write(channel, static_cast<const char *>(data) + done, size - done);
        if (written < 0 && errno != EINTR)
            _exit(EXIT_FAILURE);
        done += MAX(written, 0);
    }
}

void send_frame(BsFrameKind kind, const void *payload, size_t size)
{
    BsFrameHeader header = {kind, static_cast<guint32>(size)};
    send_bytes(&header, sizeof header);
    send_bytes(payload, size);
}

void send_error(guint32 code, const std::string &message)
{
    std::string payload = std::string(reinterpret_cast<const char *>(&code), sizeof code) + message;
    send_frame(BS_FRAME_ERROR, payload.data(), payload.size());
}

long resident_mb(int statm)
{
    char text[128] = "";
    const char *second_field = pread(statm, text, sizeof text - 1, 0) > 0 ? strchr(text, ' ') : nullptr;
    return second_field ? strtol(second_field, nullptr, 10) * sysconf(_SC_PAGESIZE) >> 20 : 0;
}

/* Ends the process when nobody reads its answers any more, or when it outgrows its memory. The parent-death
 * signal would fire when the thread that started us ends, and an address-space limit counts thread stacks
 * and arenas that are never touched. */
void watch(long max_memory_mb)
{
    int statm = open("/proc/self/statm", O_RDONLY);
    pollfd reader_gone = {channel, 0, 0};
    do {
        if (resident_mb(statm) > max_memory_mb)
            _exit(BS_HELPER_EXIT_MEMORY);
    } while (poll(&reader_gone, 1, watch_interval_ms) <= 0);
    _exit(EXIT_FAILURE);
}

/* OpenCASCADE prints to standard output, so the frames get a descriptor of their own. */
void open_channel()
{
    channel = dup(STDOUT_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    Message::DefaultMessenger()->ChangePrinters().Clear();
}

void run(decltype(modes[0]) mode, char **arguments)
{
    std::string gave_up = _("The geometry reader could not make sense of the file: ");
    try {
        GMappedFile *input = g_mapped_file_new_from_fd(STDIN_FILENO, FALSE, nullptr);
        if (!input)
            throw Failure{BS_ERROR_FILE_READ_ERROR, _("The geometry reader was given no input.")};
        mode.run({g_mapped_file_get_contents(input), g_mapped_file_get_length(input)}, arguments);
    } catch (const Failure &failure) {
        send_error(failure.code, failure.message);
    } catch (const Standard_OutOfMemory &) {
        _exit(BS_HELPER_EXIT_MEMORY);
    } catch (const std::bad_alloc &) {
        _exit(BS_HELPER_EXIT_MEMORY);
    } catch (const Standard_Failure &failure) {
        send_error(BS_ERROR_IMPORT_CRASHED, gave_up + failure.DynamicType()->Name());
    } catch (const std::exception &failure) {
        send_error(BS_ERROR_IMPORT_CRASHED, gave_up + failure.what());
    }
}

} // namespace

void send_result(GBytes *bytes)
{
    send_frame(BS_FRAME_RESULT, g_bytes_get_data(bytes, nullptr), g_bytes_get_size(bytes));
    g_bytes_unref(bytes);
}

void send_progress(BsStage stage, double fraction)
{
    fraction_done = fraction;
    send_stage(stage);
}

void send_stage(BsStage stage)
{
    BsProgressFrame progress = {stage, static_cast<float>(fraction_done)};
    send_frame(BS_FRAME_PROGRESS, &progress, sizeof progress);
}

} // namespace bs

int main(int argc, char **argv)
{
    setlocale(LC_MESSAGES, "");
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    rlimit no_core_dump = {0, 0};
    setrlimit(RLIMIT_CORE, &no_core_dump);

    for (const auto &mode : bs::modes) {
        if (argc < 3 || strcmp(argv[1], mode.name) != 0)
            continue;
        bs::open_channel();
        std::thread(bs::watch, strtol(argv[2], nullptr, 10)).detach();
        bs::run(mode, argv + 3);
        _exit(EXIT_SUCCESS); /* taking a large model apart costs as much as building it */
    }
    g_printerr("%s\n", _("Bendscope runs this program itself; it is of no use alone."));
    return 2;
}
