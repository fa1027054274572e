package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each file its own block for the constants that it declares outside any {@code cbuffer}, since a block cannot span
 * kept headers. All are views of the one buffer, which Vulkan allows.
 *
 * <pre>
 * uniform Globals { float a; float b; };   becomes   uniform Globals { float a; };
 *                                                    uniform Globals2 { layout(offset = 4) float b; };
 * </pre>
 */
public final class SplitLooseGlobals extends Rewriter {
    private final Decl.Resource whole;
    private final List<Decl> blocks = new ArrayList<>();
    private final Map<Integer, Part> members = new HashMap<>();

    /** Where a member has gone. */
    private record Part(Variable block, int index) {}

    private SplitLooseGlobals(Decl.Resource whole, BufferType buffer, Map<SourceFile, List<Integer>> byFile) {
        super(Form.RESOURCE);
        this.whole = whole;
        StructType all = (StructType) buffer.content();
        List<Integer> offsets = Layout.of(buffer).offsets();
        for (List<Integer> own : byFile.values()) {
            List<Field> fields = new ArrayList<>();
            for (int index : own) {
                Field field = all.fields().get(index);
                boolean follows = index == 0 || own.contains(index - 1);
                fields.add(follows ? field : field.withOffset(offsets.get(index)));
            }
            Origin cause = fields.get(0).declaration().derived();
            Variable block = new Variable(
                            whole.variable().name(),
                            buffer.withContent(new StructType(all.name(), fields, cause, cause)),
                            Variable.Storage.RESOURCE,
                            cause)
                    .withQualifiers(whole.variable().qualifiers());
            blocks.add(new Decl.Resource(block, whole.binding(), cause));
            own.forEach(index -> members.put(index, new Part(block, own.indexOf(index))));
        }
    }

    public static Shader run(Shader shader) {
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            if (!resource.origin().exact()
                    && resource.variable().type() instanceof BufferType buffer
                    && buffer.kind() == BufferType.Kind.CONSTANT
                    && buffer.anonymous()
                    && buffer.content() instanceof StructType block) {
                Map<SourceFile, List<Integer>> byFile = new LinkedHashMap<>();
                for (int i = 0; i < block.fields().size(); i++) {
                    SourceFile file =
                            block.fields().get(i).declaration().first().site().file();
                    byFile.computeIfAbsent(file, unused -> new ArrayList<>()).add(i);
                }
                if (byFile.size() > 1) {
                    return new SplitLooseGlobals(resource, buffer, byFile).rewrite(shader);
                }
            }
        }
        return shader;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (whole.variable().equals(declaration.symbol())) {
            blocks.forEach(this::emit);
            return null;
        }
        return super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        Part part = expr instanceof Expr.Member member
                        && member.base() instanceof Expr.Contents contents
                        && contents.buffer() instanceof Expr.Ref ref
                        && ref.variable().equals(whole.variable())
                ? members.get(member.index())
                : null;
        if (part == null) {
            return super.expression(expr);
        }
        Origin at = expr.origin().derived();
        return new Expr.Member(new Expr.Contents(new Expr.Ref(part.block(), at), at), part.index(), expr.origin());
    }
}
