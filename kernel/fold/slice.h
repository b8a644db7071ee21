/* Cuts lines and triangles where a bend begins or ends, so that each piece lies in one zone. */
#pragma once

#include "kernel/sheet/sheet.h"

G_BEGIN_DECLS

typedef struct {
    Vec3 position, normal;
    int source; /* the mesh vertex it is, or BS_NONE when a cut made it */
} BsPieceCorner;

typedef struct {
    BsPieceCorner corners[3];
    int count; /* 2 for a line, 3 for a triangle */
} BsPiece;

/* A rectangle around the sheet where a bend begins or ends. `along` counts on `axis`, `across` on `radial`.
 */
typedef struct {
    Vec3 origin, axis, radial, normal;
    BsSpan along, across;
} BsGate;

/* Appends the gates (BsGate) that the face may pass through. */
void bs_face_gates(const BsSheet *sheet, int face, GArray *gates);
/* Appends the pieces (BsPiece), none of which passes through a gate. */
void bs_piece_slice(const BsPiece *piece, const GArray *gates, GArray *pieces);
/* Cuts at `share` of the way from one corner to another. Both halves keep the winding. */
void bs_piece_split(const BsPiece *piece, int from, int to, double share, BsPiece halves[2]);
Vec3 bs_piece_centre(const BsPiece *piece);

G_END_DECLS
