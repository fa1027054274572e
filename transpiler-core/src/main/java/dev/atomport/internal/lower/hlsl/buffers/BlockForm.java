package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;

/**
 * How the port declares one block, or one shared variable that float atomics work on.
 *
 * @param layout where the source puts its members
 * @param stored the source's type with each part as it is stored; unused for {@link Kind#RAW} and {@link Kind#WORDS}
 * @param element of a structured buffer; a struct round the stored one if that cannot stand alone
 */
record BlockForm(Kind kind, Layout layout, Type stored, Type element) {
    /** The declarations, from the plainest on. */
    enum Kind {
        /** A structured buffer of the elements of the block's only member. */
        ELEMENTS,
        /** A structured buffer whose one element is the block's only member. */
        LONE_VALUE,
        /** A structured buffer whose one element is the block. */
        ONE_ELEMENT,
        /** A structured buffer of the one scalar type that all the block's members have, or are arrays of. */
        SCALARS,
        /** A constant buffer. */
        CONSTANTS,
        /** A constant buffer of the struct that is the block's only member. */
        LONE_STRUCT,
        /** A byte address buffer. */
        RAW,
        /** A constant buffer of {@code uint4}s, addressed by bytes. */
        WORDS,
        SHARED
    }

    BlockForm(Kind kind, Layout layout, Type stored) {
        this(kind, layout, stored, stored);
    }

    boolean isByteAddressed() {
        return kind == Kind.RAW || kind == Kind.WORDS;
    }

    /** Whether the block is one member, which the port reaches without a name of its own. */
    boolean dissolvesMember() {
        return kind == Kind.LONE_VALUE
                || kind == Kind.LONE_STRUCT
                || (kind == Kind.ELEMENTS && !wrapsElements())
                || (isByteAddressed() && ByteOffsets.isBare(layout));
    }

    /** Whether the elements of the block's only member are wrapped in a struct. */
    boolean wrapsElements() {
        return kind == Kind.ELEMENTS
                && !element.equals(
                        Types.element(((StructType) stored).fields().get(0).type()));
    }
}
