#include "kernel/sheet/zone_tree.h"

BsZoneLink *bs_zone_tree_new(const BsSheet *sheet, int root, BsIndices *order)
{
    int n_zones = bs_sheet_zone_count(sheet);
    BsZoneLink *links = g_new(BsZoneLink, n_zones);
    g_autofree bool *reached = g_new0(bool, n_zones);
    g_autofree BsIndices *zone_joints = g_new0(BsIndices, n_zones);
    for (int joint = 0; joint < sheet->n_joints; joint++)
        for (int side = 0; side < 2; side++)
            bs_indices_add(&zone_joints[sheet->joints[joint].zones[side]], joint);

    for (int at = 0, spare_root = 0; at < n_zones; at++) {
        if (at == order->count) {
            while (reached[root])
                root = spare_root++;
            reached[root] = true;
            links[root] = (BsZoneLink){BS_NONE, BS_NONE};
            bs_indices_add(order, root);
        }
        int zone = order->items[at];
        BS_EACH (joint, zone_joints[zone]) {
            const int *pair = sheet->joints[joint].zones;
            int child = pair[pair[0] == zone];
            if (reached[child])
                continue;
            reached[child] = true;
            links[child] = (BsZoneLink){zone, joint};
            bs_indices_add(order, child);
        }
        bs_indices_clear(&zone_joints[zone]);
    }
    return links;
}
