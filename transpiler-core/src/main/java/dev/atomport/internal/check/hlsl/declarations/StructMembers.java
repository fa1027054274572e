package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslScope;
import java.util.List;

/**
 * What the checker knows of a struct beyond the tree.
 *
 * @param fields its bases and then its fields, with one entry for each bit field
 * @param slots how many values an initialiser list gives for it
 * @param ancestors its bases and theirs
 */
record StructMembers(HlslScope scope, List<Entity.InstanceField> fields, int bases, long slots, int ancestors) {}
