package dev.atomport.internal.check.hlsl;

import java.util.List;

/**
 * What the checker knows of a struct beyond the tree.
 *
 * @param fields its bases and then its fields, with one entry for each bit field
 * @param slots how many values an initialiser list gives for it
 * @param ancestors its bases and theirs
 */
record StructMembers(HlslScope scope, List<Meaning.InstanceField> fields, int bases, long slots, int ancestors) {}
