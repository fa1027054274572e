package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.BlockNames;
import dev.atomport.internal.lower.SourceNames;
import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.print.hlsl.HlslWords;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds a place in HLSL for a block's names, and reports those that have none. The block's own name is that of a {@code
 * cbuffer}, a struct or a buffer of offsets, or else stands in a comment.
 *
 * <pre>{@code
 * buffer Words { uint words[]; };  =>  RWStructuredBuffer<uint> words; // GLSL block Words
 * }</pre>
 */
final class BlockNaming {
    private final SourceNames names;
    private final ShaderModel model;
    private final Diagnostics diagnostics;

    BlockNaming(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        this.names = new SourceNames(shader);
        this.model = model;
        this.diagnostics = diagnostics;
    }

    /** The symbol that stands for a block, still without its HLSL type. */
    Variable variable(Variable block, BlockForm form, BufferType declared) {
        StructType members = membersOf(block);
        String first = members.fields().get(0).name();
        if (!((BufferType) Types.innermost(block.type())).anonymous()
                || declared.anonymous()
                || BlockNames.isContentsOf(members.name(), first)) {
            return block;
        } else if (form.dissolvesMember() || form.wrapsElements()) {
            return block.withName(first);
        } else if (form.kind() == BlockForm.Kind.RAW || form.kind() == BlockForm.Kind.SCALARS) {
            return block;
        }
        String name = GeneratedNames.uncapitalised(members.name());
        if (names.count(name) > 0 || HlslWords.isReserved(name, model.isLegacy())) {
            name = declared.kind() == BufferType.Kind.PUSH_CONSTANT && names.count("pushConstants") == 0
                    ? "pushConstants"
                    : name + (name.toLowerCase(Locale.ROOT).endsWith("buffer") ? "Data" : "Buffer");
        }
        return new Variable(name, block.type(), block.storage(), block.origin().derived());
    }

    /** The name for the comment on a buffer whose block is neither a struct nor a constant buffer; null if it needs none. */
    @Nullable
    String commented(Variable block) {
        StructType members = membersOf(block);
        if (BlockNames.areImplied(block)) {
            dropped(members.name(), members.origin(), "a port back to GLSL gives the block that name anyway");
            return null;
        }
        return members.name();
    }

    /** Whether the constants that locate a block's members can be globals of the members' own names. */
    boolean keepsMemberNames(Variable block) {
        if (((BufferType) Types.innermost(block.type())).anonymous()) {
            return true;
        }
        for (Field field : membersOf(block).fields()) {
            if (names.count(field.name()) > 1) {
                return false;
            }
        }
        return true;
    }

    /** Reports that a block has no declaration of its own, since another of its binding has. */
    void merged(Variable block, Variable buffer) {
        StructType members = membersOf(block);
        String reason = "the blocks of its binding are all '" + buffer.name() + "'";
        dropped(members.name(), members.origin(), reason);
        if (!block.name().equals(members.name())) {
            dropped(block.name(), block.origin(), reason);
        }
    }

    /** Reports that a block's only member is reached through the buffer alone. */
    void dissolved(Variable block, Variable buffer) {
        Field member = membersOf(block).fields().get(0);
        if (!member.name().equals(buffer.name())) {
            dropped(member.name(), member.origin(), "it is all of '" + buffer.name() + "'");
        }
    }

    /** Reports the constant that locates a member, if that has another name. */
    void located(Field member, Variable constant) {
        if (!member.name().equals(constant.name())) {
            dropped(member.name(), member.origin(), "the member is found at '" + constant.name() + "'");
        }
    }

    private void dropped(String name, Origin origin, String reason) {
        if (origin.exact()) {
            diagnostics.report(HlslWriterProblem.NAME_DROPPED, origin, name, reason);
        }
    }

    static StructType membersOf(Variable block) {
        return (StructType) ((BufferType) Types.innermost(block.type())).content();
    }
}
