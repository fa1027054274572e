package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.GlslTarget;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the two kinds of constant that only Vulkan has, for OpenGL and OpenGL ES. Push constants become a uniform
 * buffer with the same bytes, and a specialization constant keeps its default.
 *
 * <pre>{@code [[vk::push_constant]] Draw draw;   ->   layout(std140, binding = 0) uniform DrawBlock { Draw draw; };}</pre>
 */
@Contract(removes = Form.SPECIALIZATION)
public final class ReplaceVulkanConstants extends Rewriter {
    private final String target;
    private final Diagnostics diagnostics;
    private final FreeBindings bindings;

    public ReplaceVulkanConstants(Shader shader, GlslTarget target, Diagnostics diagnostics) {
        super(Form.BUFFER, Form.SPECIALIZATION);

        this.target = GlslPortProblem.nameOf(target);
        this.diagnostics = diagnostics;
        this.bindings = new FreeBindings(
                shader, type -> type instanceof BufferType buffer && buffer.kind() == BufferType.Kind.CONSTANT);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (variable.type() instanceof BufferType buffer && buffer.kind() == BufferType.Kind.PUSH_CONSTANT) {
            return variable.withType(new BufferType(
                    BufferType.Kind.CONSTANT,
                    type(buffer.content()),
                    buffer.access(),
                    buffer.packing(),
                    buffer.order(),
                    buffer.anonymous()));
        }
        return variable.storage() == Variable.Storage.SPECIALIZATION
                ? variable.withStorage(Variable.Storage.PRIVATE).with(Qualifier.CONST)
                : super.changeVariable(variable);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Resource resource
                && resource.variable().type() instanceof BufferType buffer
                && buffer.kind() == BufferType.Kind.PUSH_CONSTANT) {
            Variable block = variable(resource.variable());
            int number = bindings.take(block);
            diagnostics.report(GlslPortProblem.PUSH_CONSTANTS_IN_BUFFER, block.origin(), target, block.name(), number);
            return new Decl.Resource(block, resource.binding().at(0, number), resource.origin());
        } else if (declaration instanceof Decl.Global global
                && global.variable().storage() == Variable.Storage.SPECIALIZATION) {
            Variable constant = variable(global.variable());
            diagnostics.report(GlslPortProblem.SPECIALIZATION_FIXED, constant.origin(), target, constant.name());
            return new Decl.Global(List.of(), constant, optional(global.initialiser()), global.origin());
        }
        return super.declaration(declaration);
    }
}
