#include "render/view/label_layout.h"

#define DIRECTIONS 12
#define RINGS 4
#define FIRST_RING 16.0
#define RING_STEP 22.0
#define GAP 4.0
#define COURSE_REACH 90.0

/* Costs, in pixels of leader line. */
#define INWARD_COST 14.0
#define COVERING_COST 26.0
#define MOVING_COST 24.0
#define CROSSING_COST 45.0

typedef struct {
    const BsLabel *labels;
    int count;
    BsRect bounds;
    Vec2 centre;
    const BsRect *obstacles;
    int n_obstacles;
} Layout;

static Vec2 slot_direction(int slot)
{
    double angle = 2 * G_PI * (slot % DIRECTIONS) / DIRECTIONS;
    return vec2(cos(angle), sin(angle));
}

static double slot_distance(int slot)
{
    int ring = slot / DIRECTIONS;
    return FIRST_RING + RING_STEP * ring;
}

static BsRect slot_rect(const BsLabel *label, int slot)
{
    Vec2 direction = slot_direction(slot), tip = vec2_mul_add(label->anchor, slot_distance(slot), direction);
    Vec2 lean = vec2_scale(direction, 1 / fmax(fabs(direction.x), fabs(direction.y)));
    Vec2 min = vec2(round(tip.x + (lean.x - 1) * label->size.x / 2),
                    round(tip.y + (lean.y - 1) * label->size.y / 2));
    return (BsRect){min, vec2_add(min, label->size)};
}

static bool is_free(const Layout *layout, int index, BsRect rect)
{
    if (rect.min.x < layout->bounds.min.x || rect.min.y < layout->bounds.min.y ||
        rect.max.x > layout->bounds.max.x || rect.max.y > layout->bounds.max.y)
        return false;
    for (int i = 0; i < layout->n_obstacles; i++) {
        if (bs_rects_overlap(rect, layout->obstacles[i], GAP))
            return false;
    }
    for (int i = 0; i < layout->count; i++) {
        const BsLabel *other = &layout->labels[i];
        if (bs_rects_overlap(rect, (BsRect){other->anchor, other->anchor}, GAP) ||
            (i < index && other->slot != BS_NONE && bs_rects_overlap(rect, other->rect, GAP)))
            return false;
    }
    return true;
}

static bool segments_cross(Vec2 a, Vec2 b, Vec2 c, Vec2 d)
{
    Vec2 ab = vec2_sub(b, a), cd = vec2_sub(d, c);
    return vec2_cross(ab, vec2_sub(c, a)) * vec2_cross(ab, vec2_sub(d, a)) < 0 &&
           vec2_cross(cd, vec2_sub(a, c)) * vec2_cross(cd, vec2_sub(b, c)) < 0;
}

static bool leader_meets(Vec2 from, Vec2 to, BsRect rect)
{
    return segments_cross(from, to, rect.min, rect.max) ||
           segments_cross(from, to, vec2(rect.min.x, rect.max.y), vec2(rect.max.x, rect.min.y));
}

static int count_crossings(const Layout *layout, int index, BsRect rect)
{
    Vec2 anchor = layout->labels[index].anchor, tip = bs_rect_clamp(rect, anchor);
    int crossings = 0;
    for (const BsLabel *other = layout->labels; other < layout->labels + index; other++) {
        Vec2 other_tip = bs_rect_clamp(other->rect, other->anchor);
        crossings += other->slot != BS_NONE &&
                     (segments_cross(anchor, tip, other->anchor, other_tip) ||
                      leader_meets(anchor, tip, other->rect) || leader_meets(other->anchor, other_tip, rect));
    }
    return crossings;
}

static int best_slot(const Layout *layout, int index)
{
    const BsLabel *label = &layout->labels[index];
    Vec2 outwards = vec2_unit(vec2_sub(label->anchor, layout->centre));
    int best = BS_NONE;
    double best_cost = INFINITY;
    for (int slot = 0; slot < DIRECTIONS * RINGS; slot++) {
        double cost = slot_distance(slot) + INWARD_COST * (1 - vec2_dot(outwards, slot_direction(slot))) +
                      (slot == label->slot ? 0 : MOVING_COST);
        BsRect rect = slot_rect(label, slot);
        if (cost >= best_cost || !is_free(layout, index, rect))
            continue;
        cost += CROSSING_COST * count_crossings(layout, index, rect);
        if (leader_meets(vec2_mul_add(label->anchor, -COURSE_REACH, label->course),
                         vec2_mul_add(label->anchor, COURSE_REACH, label->course), rect))
            cost += COVERING_COST;
        if (cost < best_cost)
            best = slot, best_cost = cost;
    }
    return best;
}

void bs_labels_place(BsLabel *labels, int count, BsRect bounds, Vec2 centre, const BsRect *obstacles,
                     int n_obstacles)
{
    Layout layout = {labels, count, bounds, centre, obstacles, n_obstacles};
    for (int i = 0; i < count; i++) {
        labels[i].slot = best_slot(&layout, i);
        if (labels[i].slot != BS_NONE)
            labels[i].rect = slot_rect(&labels[i], labels[i].slot);
    }
}
