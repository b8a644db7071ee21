#include "kernel/base/indices.h"

#include <stdlib.h>

void bs_indices_add(BsIndices *list, int index)
{
    /* The capacity is the next power of two, so it need not be stored. */
    if ((list->count & (list->count - 1)) == 0)
        list->items = g_renew(int, list->items, MAX(2 * list->count, 1));
    list->items[list->count++] = index;
}

void bs_indices_add_once(BsIndices *list, int index)
{
    if (!bs_indices_have(list, index))
        bs_indices_add(list, index);
}

bool bs_indices_have(const BsIndices *list, int index)
{
    BS_EACH (item, *list)
        if (item == index)
            return true;
    return false;
}

void bs_indices_append(BsIndices *list, const BsIndices *more)
{
    BS_EACH (item, *more)
        bs_indices_add(list, item);
}

static int compare_ints(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

void bs_indices_sort(BsIndices *list)
{
    if (list->count > 1)
        qsort(list->items, list->count, sizeof(int), compare_ints);
}

void bs_indices_clear(BsIndices *list)
{
    g_free(list->items);
    *list = (BsIndices){0};
}

int *bs_ints_new(int count, int value)
{
    int *ints = g_new(int, count);
    for (int i = 0; i < count; i++)
        ints[i] = value;
    return ints;
}

int *bs_sets_new(int count)
{
    int *sets = g_new(int, count);
    for (int i = 0; i < count; i++)
        sets[i] = i;
    return sets;
}

int bs_sets_find(int *sets, int index)
{
    while (sets[index] != index)
        index = sets[index] = sets[sets[index]];
    return index;
}

void bs_sets_join(int *sets, int a, int b)
{
    a = bs_sets_find(sets, a);
    b = bs_sets_find(sets, b);
    sets[MAX(a, b)] = MIN(a, b);
}

int bs_sets_count(const int *sets, int count)
{
    int names = 0;
    for (int i = 0; i < count; i++)
        names += sets[i] == i;
    return names;
}

void bs_index_lists_free(BsIndices *lists, int count)
{
    for (int i = 0; i < count; i++)
        bs_indices_clear(&lists[i]);
    g_free(lists);
}
