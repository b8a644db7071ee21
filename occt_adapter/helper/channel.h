/* What a mode of the helper process uses to answer. See protocol.h. */
#pragma once

#include "kernel/base/diagnostics.h"

#include <string>
#include <string_view>

namespace bs
{

/* Thrown to end the run with a coded error. */
struct Failure {
    BsErrorCode code;
    std::string message;
};

/* Takes over `bytes`. */
void send_result(GBytes *bytes);
void send_progress(BsStage stage, double fraction);
/* A new stage at the same fraction. */
void send_stage(BsStage stage);

/* The modes. `arguments` ends with NULL. */
void run_import(std::string_view input, char **arguments);
void run_contour(std::string_view input, char **arguments);

} // namespace bs
