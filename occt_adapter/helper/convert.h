/* Between OpenCASCADE's types and the kernel's. */
#pragma once

#include "kernel/base/vec.h"

#include <gp_Dir.hxx>
#include <gp_Pnt.hxx>
#include <gp_Vec.hxx>

#include <vector>

namespace bs
{

template <typename Triple> Vec3 to_vec3(const Triple &value)
{
    return vec3(value.X(), value.Y(), value.Z());
}

inline gp_Pnt to_point(Vec3 v)
{
    return {v.x, v.y, v.z};
}

inline gp_Dir to_direction(Vec3 v)
{
    return {v.x, v.y, v.z};
}

inline Vec3 unit_or(Vec3 v, Vec3 fallback)
{
    return vec3_length(v) > 1e-12 ? vec3_unit(v) : fallback;
}

template <typename Item> int count(const std::vector<Item> &items)
{
    return static_cast<int>(items.size());
}

template <typename Item> struct Slice {
    Item *items;
    int size;

    Item *begin() const
    {
        return items;
    }
    Item *end() const
    {
        return items + size;
    }
};

/* A copy that the kernel can free with g_free. */
template <typename Item> Item *copy_out(const std::vector<Item> &items)
{
    return static_cast<Item *>(g_memdup2(items.data(), items.size() * sizeof(Item)));
}

} // namespace bs
