/* How a program and its helper process talk. The helper is run as `bendscope-helper MODE MEMORY_MB
 * [ARGUMENT...]` with its whole input on standard input, and answers with frames on standard output. */
#pragma once

#include <glib.h>

typedef enum {
    BS_FRAME_RESULT,   /* the mode's next result */
    BS_FRAME_PROGRESS, /* a BsProgressFrame */
    BS_FRAME_ERROR,    /* a BsErrorCode as guint32, then the message */
} BsFrameKind;

typedef struct {
    guint32 kind, size;
} BsFrameHeader;

typedef struct {
    guint32 stage;
    float fraction;
} BsProgressFrame;

#define BS_HELPER_EXIT_MEMORY 3
