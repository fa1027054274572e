package dev.atomport.internal.lower;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;

/** The name that a GLSL port gives the block of an HLSL buffer, by which the way back knows it for none of the user's. */
public final class BlockNames {
    /** The one member of each block of an array. */
    public static final String MEMBER_IN_ARRAY = "data";

    private static final String BLOCK = "Block";
    private static final String CONTENTS = "Contents";

    private BlockNames() {}

    /** {@code g_words} gives {@code WordsBlock}. */
    public static String of(String buffer, Origin origin) {
        Expansion expansion = origin.first().expansion();
        if (expansion != null && expansion.isArgument()) {
            return inFull(buffer); // all that a macro can paste together
        }
        // A prefix such as g_ says what kind of variable it is, which a block is not.
        boolean prefixed = buffer.length() > 2 && buffer.charAt(1) == '_' && Character.isLetter(buffer.charAt(2));
        String stem = buffer.substring(
                prefixed ? 2 : 0, buffer.length() - (buffer.length() > 1 && buffer.endsWith("_") ? 1 : 0));
        return Spellings.capitalised(stem) + BLOCK;
    }

    /** For {@code u_words} after {@code t_words}, which only the prefix tells apart. */
    public static String inFull(String buffer) {
        return buffer + BLOCK;
    }

    /** The member of a block whose name the buffer has in HLSL, which two things cannot share in GLSL. */
    public static String contentsOf(String block) {
        return Character.toLowerCase(block.charAt(0)) + block.substring(1) + CONTENTS;
    }

    public static boolean isContentsOf(String block, String member) {
        return member.endsWith(CONTENTS) && member.equals(contentsOf(block));
    }

    /** Whether a block is one member under the names that a port would give it, so that the way back restores them. */
    public static boolean areImplied(Variable block) {
        BufferType buffer = (BufferType) Types.innermost(block.type());
        StructType members = (StructType) buffer.content();
        Field first = members.fields().get(0);
        if (members.fields().size() > 1 || !members.name().endsWith(BLOCK)) {
            return false;
        } else if (buffer.anonymous()) {
            return members.name().equals(of(first.name(), first.origin()))
                    || (first.name().indexOf('_') == 1 && members.name().equals(inFull(first.name())));
        }
        return block.type() instanceof Type.Array
                && first.name().equals(MEMBER_IN_ARRAY)
                && members.name().equals(of(block.name(), block.origin()));
    }
}
