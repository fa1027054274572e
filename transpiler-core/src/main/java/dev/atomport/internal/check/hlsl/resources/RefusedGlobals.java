package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.check.binding.AssignBindings;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.UnportableNames;
import dev.atomport.internal.check.hlsl.declarations.HlslAnnotations;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.resources.Binding;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the host still supplies for the globals that are refused. Leaving one out must not move the others: DXC binds a
 * resource, and lays out a loose constant, whether or not anything uses it.
 */
public final class RefusedGlobals {
    /** The built-in types whose globals take neither a binding nor bytes. */
    private final HlslUnit unit;

    /** The last one of which it is not known what it takes. */
    private @Nullable NameSyntax unknown;

    public RefusedGlobals(HlslUnit unit) {
        this.unit = unit;
    }

    public void add(DeclSyntax.Variables declaration, int position, HlslScope scope) {
        TypeSyntax type = declaration.type();
        DeclaratorSyntax declarator = declaration.declarators().get(position);
        String name = type.name() == null ? "" : type.name().text();
        if (type.has("static")
                || type.has("groupshared")
                || name.equals("string")
                || UnportableNames.isEffectObject(name)
                || UnportableNames.isSubobject(name)
                || HlslAnnotations.inlineKind(type.attributes()) != null
                || HlslAnnotations.find(type.attributes(), "vk::constant_id") != null) {
            return;
        } else if (scope.find(name, true) != null || !isResource(name)) {
            unknown = declarator.name();
            return;
        }
        boolean writable = name.startsWith("RW") || name.startsWith("RasterizerOrdered") || name.startsWith("Feedback");
        boolean counted = name.startsWith("Append") || name.startsWith("Consume");
        char registerClass = writable || counted
                ? 'u'
                : name.equals("ConstantBuffer") ? 'b' : name.startsWith("Sampler") ? 's' : 't';
        Binding binding = reserve(declarator.name(), registerClass, type.attributes(), declarator.annotations(), scope);
        if (counted && binding != null) {
            int set = binding.number() == Binding.NONE && binding.register() != null
                    ? binding.register().space()
                    : binding.set();
            unit.output.add(AssignBindings.reservation(
                    declarator.name().origin(), Binding.UNSTATED.at(set, binding.counter())));
        }
    }

    void add(DeclSyntax.Block block, HlslScope scope) {
        TypeSyntax header = block.header();
        if (HlslAnnotations.inlineKind(header.attributes()) == null) {
            NameSyntax name = Objects.requireNonNull(header.name());
            reserve(name, header.has("tbuffer") ? 't' : 'b', header.attributes(), block.annotations(), scope);
        }
    }

    void checkBinding(NameSyntax name, Binding binding) {
        if (binding.number() == Binding.NONE
                && (binding.register() == null || binding.register().number() == Binding.NONE)) {
            checkUnplaced(name);
        }
    }

    /** Warns that a global whose place is not stated may not lie where DXC puts it. */
    void checkUnplaced(NameSyntax name) {
        if (unknown != null) {
            unit.diagnostics.report(HlslCheckProblem.PLACE_UNCERTAIN, name.origin(), name.text(), unknown.text());
        }
    }

    private static boolean isResource(String type) {
        return type.endsWith("Buffer")
                || type.contains("Texture")
                || type.startsWith("Sampler")
                || type.startsWith("SubpassInput")
                || type.equals("RaytracingAccelerationStructure");
    }

    /** Null if the binding itself cannot be read. */
    private @Nullable Binding reserve(
            NameSyntax name,
            char registerClass,
            List<AttributeSyntax> attributes,
            List<AttributeSyntax> annotations,
            HlslScope scope) {
        try {
            Binding binding = new StatedBinding(unit, attributes, annotations, scope).inClass(registerClass, 0, 0);
            unit.output.add(AssignBindings.reservation(name.origin(), binding.withCounter(Binding.NONE)));
            return binding;
        } catch (Refusal malformed) {
            unknown = name;
            return null;
        }
    }
}
