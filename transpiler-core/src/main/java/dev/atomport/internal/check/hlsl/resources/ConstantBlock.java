package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.BufferLayout;
import dev.atomport.Diagnostic;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.declarations.HlslAnnotations;
import dev.atomport.internal.check.hlsl.types.BufferPackings;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One {@code cbuffer} or {@code tbuffer}. Anything in its braces that is no constant is an ordinary global. */
public final class ConstantBlock {
    private final HlslUnit unit;
    private final DeclSyntax.Block block;
    private final HlslScope scope;
    private final List<Field> fields = new ArrayList<>();
    private final List<ScalarSubtype> subtypes = new ArrayList<>();
    /** The positions of the fields that have a {@code packoffset}. */
    private final BitSet packed = new BitSet();

    private final Set<String> names = new LinkedHashSet<>();
    /** The declarations that must follow the buffer's own, because they may use it or are bound after it. */
    private final List<Runnable> later = new ArrayList<>();

    /** For each field that is the numbers of a struct with resources, what makes the whole struct of them. */
    private final Map<Integer, Function<Expr, Entity>> splits = new HashMap<>();

    private @Nullable Diagnostic fault;

    public ConstantBlock(HlslUnit unit, DeclSyntax.Block block, HlslScope scope) {
        this.unit = unit;
        this.block = block;
        this.scope = scope;
    }

    static BufferType typeOf(BufferType.Kind kind, StructType content) {
        return new BufferType(kind, content, Access.READ, Packing.D3D_CONSTANT, MatrixOrder.ACROSS_VECTORS, true);
    }

    static Expr member(Variable buffer, int index, Origin use) {
        return new Expr.Member(new Expr.Contents(Exprs.ref(buffer, use), use.derived()), index, use);
    }

    public void declare() {
        for (DeclSyntax member : block.members()) {
            if (member instanceof DeclSyntax.Variables variables
                    && (isConstants(variables) || !unit.mentionsAny(member.origin(), names))) {
                variables(variables);
            } else {
                later.add(() -> unit.declarations.check(member, scope));
            }
        }
        NameSyntax name = Objects.requireNonNull(block.header().name());
        try {
            if (fault == null && !fields.isEmpty()) {
                declareBuffer(name);
            }
        } catch (Refusal refusal) {
            fault = refusal.diagnostic();
        }
        if (fault != null) {
            for (String member : names) {
                scope.bindValue(member, new Entity.Unusable(fault, false));
            }
            Variable placeholder = new Variable(name.text(), Type.INT, Variable.Storage.PRIVATE, name.origin());
            unit.output.add(new Decl.Refused(placeholder, List.of(fault), block.origin()));
            unit.refusedGlobals.add(block, scope);
        }
        later.forEach(Runnable::run);
    }

    private static boolean isConstants(DeclSyntax.Variables variables) {
        TypeSyntax type = variables.type();
        return !type.has("static")
                && !type.has("typedef")
                && !type.has("groupshared")
                && !variables.declarators().isEmpty();
    }

    private void variables(DeclSyntax.Variables variables) {
        if (!isConstants(variables)) {
            unit.globals.declare(variables, scope, "");
            return;
        }
        try {
            HlslType base = unit.types.resolve(variables, scope);
            for (int i = 0; i < variables.declarators().size(); i++) {
                constant(variables, i, base);
            }
        } catch (Refusal refusal) {
            fault = fault == null ? refusal.diagnostic() : fault;
            variables
                    .declarators()
                    .forEach(declarator -> names.add(declarator.name().text()));
        }
    }

    private void constant(DeclSyntax.Variables variables, int position, HlslType base) {
        DeclaratorSyntax declarator = variables.declarators().get(position);
        String name = declarator.name().text();
        boolean mixed = !HlslTypeResolver.isData(base.type());
        if (mixed && !holdsNumbers(base.type())) {
            later.add(() -> unit.globals.declare(variables, position, base, scope, ""));
            return;
        } else if (!names.add(name) || scope.hasValue(name)) {
            throw HlslCheckProblem.REDEFINITION.refuse(declarator.name().origin(), name);
        } else if (declarator.initialiser() != null) {
            unit.diagnostics.report(
                    HlslCheckProblem.IGNORED_INITIALISER, declarator.name().origin(), name);
        }
        HlslType type = unit.types.withDimensions(base, declarator.dimensions(), scope, false);
        packed.set(fields.size(), HlslAnnotations.find(declarator.annotations(), "packoffset") != null);
        Field field = unit.annotations.field(variables, position, type, scope).withIo(null);
        if (mixed) {
            splits.put(fields.size(), numbers -> unit.resources.splitRound(numbers, field, variables, position, scope));
        }
        fields.add(mixed ? field.withType(numbersOf(field)) : field);
        subtypes.add(type.subtype());
    }

    private static boolean holdsNumbers(Type type) {
        return Types.innermost(type) instanceof StructType struct
                ? struct.fields().stream().anyMatch(field -> holdsNumbers(field.type()))
                : Types.innermost(type) instanceof Type.Numeric;
    }

    /** A member's struct less its resources. Single ones take no room, but DXIL aligns what follows an array or struct of them. */
    private StructType numbersOf(Field member) {
        if (!(member.type() instanceof StructType struct)
                || !struct.fields().stream()
                        .allMatch(field -> HlslTypeResolver.isData(field.type()) || Types.isHandle(field.type()))) {
            throw HlslCheckProblem.NOT_PORTED.refuse(
                    member.origin(),
                    "numbers mixed with nested or arrayed resources in a cbuffer",
                    "declare the resources outside");
        }
        Origin cause = member.declaration().derived();
        List<Field> numbers = new ArrayList<>();
        for (Field field : struct.fields()) {
            if (!Types.isHandle(field.type())) {
                numbers.add(Field.of(field.name(), field.type(), cause)
                        .withOrder(field.order())
                        .withQualifiers(field.qualifiers()));
            }
        }
        StructType result = new StructType(struct.name() + "Constants", numbers, cause, cause);
        unit.output.add(new Decl.Struct(result, cause));
        return result;
    }

    /** DXIL puts the members without a {@code packoffset} after all that have one, while SPIR-V keeps their order. */
    private void placeAfterPacked() {
        int firstLoose = packed.nextClearBit(0);
        if (unit.options.bufferLayout() != BufferLayout.DIRECT3D || packed.isEmpty() || firstLoose >= fields.size()) {
            return;
        }
        List<Integer> order = new ArrayList<>();
        packed.stream().forEach(order::add);
        for (int i = firstLoose; i < fields.size(); i = packed.nextClearBit(i + 1)) {
            order.add(i);
        }
        Origin origin = fields.get(firstLoose).origin();
        StructType sorted = new StructType("", order.stream().map(fields::get).toList(), origin, origin);
        HlslTypeResolver.requireModest(sorted, origin);
        List<Integer> offsets =
                Layout.of(typeOf(BufferType.Kind.CONSTANT, sorted)).offsets();
        boolean agree = packed.length() <= firstLoose;
        for (int i = 0; !agree && i < order.size(); i++) {
            fields.set(order.get(i), fields.get(order.get(i)).withOffset(offsets.get(i)));
        }
        int last = packed.length() - 1;
        if (!agree
                || packed.stream()
                        .anyMatch(i -> fields.get(i).offset() > fields.get(last).offset())) {
            unit.diagnostics.report(
                    HlslCheckProblem.MIXED_PACKOFFSET,
                    origin,
                    fields.get(firstLoose).name());
        }
    }

    private void declareBuffer(NameSyntax name) {
        List<AttributeSyntax> attributes = block.header().attributes();
        HlslAnnotations.requireKnown(attributes);
        placeAfterPacked();
        StructType content = new StructType(name.text(), fields, name.origin(), unit.bodyOf(block.origin()));
        HlslTypeResolver.requireModest(content, name.origin());
        BufferType.Kind inline = HlslAnnotations.inlineKind(attributes);
        BufferType type = inline != null
                ? HlslResources.inlineConstants(inline, content, true)
                : typeOf(block.header().has("tbuffer") ? BufferType.Kind.TEXTURE : BufferType.Kind.CONSTANT, content);
        type = BufferPackings.under(unit.options.bufferLayout(), type);
        Binding binding = inline != null
                ? Binding.UNSTATED
                : new StatedBinding(unit, attributes, block.annotations(), scope).of(type);
        if (inline == null) {
            unit.refusedGlobals.checkBinding(name, binding);
        }
        Variable buffer = new Variable(name.text(), type, Variable.Storage.RESOURCE, name.origin());
        unit.output.add(new Decl.Resource(buffer, binding, block.origin()));
        for (int i = 0; i < fields.size(); i++) {
            int index = i;
            Function<Expr, Entity> split = splits.get(i);
            scope.bindValue(
                    fields.get(i).name(),
                    split != null
                            ? split.apply(
                                    member(buffer, i, fields.get(i).origin().derived()))
                            : new Entity.Computed(
                                    use -> unit.subtypes.mark(member(buffer, index, use), subtypes.get(index))));
        }
    }
}
