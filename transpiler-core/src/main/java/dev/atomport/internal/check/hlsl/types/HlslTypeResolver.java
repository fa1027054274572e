package dev.atomport.internal.check.hlsl.types;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.NameLookup;
import dev.atomport.internal.check.hlsl.UnportableNames;
import dev.atomport.internal.check.hlsl.declarations.EnumDefinitions;
import dev.atomport.internal.check.hlsl.declarations.Invariance;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.resources.HlslPointers;
import dev.atomport.internal.check.hlsl.resources.StoreBoolTexels;
import dev.atomport.internal.check.hlsl.templates.TemplateArgument;
import dev.atomport.internal.check.hlsl.templates.TypeTemplate;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.stages.RayStructs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns type syntax into types. */
public final class HlslTypeResolver {
    private final HlslUnit unit;

    public HlslTypeResolver(HlslUnit unit) {
        this.unit = unit;
    }

    /** Whether values of the type can lie in memory: it is sized and holds no resource. */
    public static boolean isData(Type type) {
        return !Types.contains(
                type,
                part -> !(part instanceof Type.Numeric
                        || part instanceof StructType
                        || (part instanceof Type.Array array && array.isSized())));
    }

    public HlslType resolve(TypeSyntax syntax, HlslScope scope) {
        return modified(unmodified(syntax, scope, "Unnamed", null), syntax, scope);
    }

    /** The type that a declaration begins with. A struct defined there without a name is named for its first use. */
    public HlslType resolve(DeclSyntax.Variables declaration, HlslScope scope) {
        TypeSyntax syntax = declaration.type();
        boolean alias = syntax.has("typedef");
        String name = declaration.declarators().isEmpty()
                ? "Unnamed"
                : declaration.declarators().get(0).name().text() + (alias ? "" : "Type");
        Origin whole = alias || declaration.declarators().isEmpty() ? declaration.origin() : null;
        return modified(unmodified(syntax, scope, name, whole), syntax, scope);
    }

    private HlslType unmodified(TypeSyntax syntax, HlslScope scope, String fallbackName, @Nullable Origin whole) {
        if (syntax.definition() instanceof DeclSyntax.Struct struct) {
            return unit.structs.define(struct, scope, fallbackName, whole == null ? struct.origin() : whole);
        } else if (syntax.definition() instanceof DeclSyntax.Enumeration enumeration) {
            return EnumDefinitions.define(unit, enumeration, scope);
        }
        return resolve(Objects.requireNonNull(syntax.name()), scope);
    }

    public HlslType resolve(NameSyntax name, HlslScope scope) {
        Entity entity = unit.names.find(name, scope, true);
        HlslType type = entity == null ? builtIn(name, scope) : named(entity, name.last(), scope);
        if (type == null) {
            throw NameLookup.unknown(name, HlslCheckProblem.UNKNOWN_TYPE);
        }
        return type;
    }

    /** The type that an expression names, since syntax alone cannot always tell; null if it is a value. */
    public @Nullable HlslType denotedBy(ExprSyntax syntax, HlslScope scope) {
        if (syntax instanceof ExprSyntax.TypeArgument argument) {
            NameSyntax name = argument.type().name();
            Entity entity = name == null ? null : unit.names.find(name, scope, false);
            boolean value = entity instanceof Entity.Stored || entity instanceof Entity.Computed;
            return value && unit.names.find(Objects.requireNonNull(name), scope, true) == null
                    ? null
                    : resolve(argument.type(), scope);
        } else if (syntax instanceof ExprSyntax.Name name) {
            Entity entity = unit.names.find(name.name(), scope, false);
            return entity == null
                    ? builtIn(name.name(), scope)
                    : named(entity, name.name().last(), scope);
        }
        List<TypeSyntax.Dimension> dimensions = new ArrayList<>();
        ExprSyntax base = syntax;
        for (; base instanceof ExprSyntax.Index index; base = index.base()) {
            dimensions.add(0, new TypeSyntax.Dimension(index.index(), index.origin()));
        }
        HlslType element = dimensions.isEmpty() ? null : denotedBy(base, scope);
        return element == null ? null : withDimensions(element, dimensions, scope, false);
    }

    /** The type that a declared name stands for, or null if it is something else. */
    public @Nullable HlslType named(Entity entity, NameSyntax.Part part, HlslScope scope) {
        if (entity instanceof Entity.Generic generic) {
            return unit.templates.instantiate(
                    generic.template(), unit.templates.ownArguments(part, scope), part.origin());
        } else if (!(entity instanceof Entity.TypeName name)) {
            return null;
        } else {
            TypeTemplate template = part.arguments() == null
                    ? null
                    : unit.templates.templateOf(name.type().type());
            return template == null ? name.type() : named(new Entity.Generic(template), part, scope);
        }
    }

    public @Nullable HlslType builtIn(NameSyntax name, HlslScope scope) {
        String text = name.text();
        if (HlslPointers.isType(name)) {
            return HlslType.of(unit.pointers.type(name, scope));
        } else if (name.parts().size() > 1) {
            return null;
        } else if (text.equals("void")) {
            return HlslType.of(Type.VOID);
        } else if (text.equals("__decltype") && name.last().arguments() != null) {
            return unit.subtypes.typeOf(
                    unit.expressions.check(name.last().arguments().get(0), scope));
        } else if (RayStructs.named(text, name.origin()) != null) {
            return HlslType.of(unit.structs.predeclared(text, name.origin()));
        } else if (text.equals("vector") || text.equals("matrix")) {
            return shaped(name.last(), unit.templates.arguments(name.last(), scope));
        }
        HlslType numeric = NumericTypeNames.parse(text, unit.options.enable16BitTypes(), name.origin());
        if (numeric != null || !(Character.isUpperCase(text.charAt(0)) || text.equals("sampler"))) {
            return numeric;
        }
        if (name.last().arguments() != null && UnportableNames.refusal(text, name.origin()) != null) {
            return null;
        }
        List<TemplateArgument> arguments = unit.templates.arguments(name.last(), scope);

        HlslType object = ObjectTypeNames.parse(text, arguments, name.origin());
        unit.hasBoolTexels |= object != null && StoreBoolTexels.holdsBools(object.type());
        if (object != null && object.type() instanceof BufferType buffer) {
            object = object.withType(BufferPackings.under(unit.options.bufferLayout(), buffer));
        }
        if (object != null && unit.options.rowMajorMatrices()) {
            object = MatrixOrders.withRowMajorElements(object);
        } else if (object != null
                && !arguments.isEmpty()
                && MatrixOrders.isRowMajor(arguments.get(0).type())) {
            unit.diagnostics.report(HlslCheckProblem.ROW_MAJOR_ELEMENT, name.origin());
        }
        return object;
    }

    private static HlslType shaped(NameSyntax.Part name, List<TemplateArgument> arguments) {
        boolean matrix = name.text().equals("matrix");
        HlslType scalar =
                arguments.isEmpty() ? HlslType.of(Type.FLOAT) : arguments.get(0).type();
        if (arguments.size() > (matrix ? 3 : 2)
                || !(scalar.type() instanceof Type.Scalar)
                || (!arguments.isEmpty() && arguments.get(0).value() != null)) {
            throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(name.origin(), name.text());
        }
        int[] sizes = {4, 4};
        for (int i = 1; i < arguments.size(); i++) {
            Long size = arguments.get(i).value();
            if (size == null || size < 1) {
                throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(name.origin(), name.text());
            } else if (size > 4) {
                throw HlslCheckProblem.NO_COUNTERPART.refuse(name.origin(), "a " + name.text() + " longer than 4");
            }
            sizes[i - 1] = size.intValue();
        }
        return matrix ? NumericTypeNames.matrix(scalar, sizes[0], sizes[1]) : NumericTypeNames.vector(scalar, sizes[0]);
    }

    private HlslType modified(HlslType base, TypeSyntax syntax, HlslScope scope) {
        Type type = base.type();
        MatrixOrder order = base.order();
        String normalisation = base.normalisation();
        boolean isConst = base.isConst();
        boolean isCoherent = base.isCoherent();
        for (Token qualifier : syntax.qualifiers()) {
            switch (qualifier.text()) {
                case "row_major" -> order = MatrixOrder.BY_VECTOR;
                case "column_major" -> order = MatrixOrder.ACROSS_VECTORS;
                case "unorm", "snorm" -> normalisation = qualifier.text();
                case "const" -> isConst = true;
                case "globallycoherent" -> isCoherent = true;
                case "unsigned" -> type = unsigned(type, syntax.origin());
                default -> {}
            }
        }
        if (order == null && type instanceof Type.Matrix) {
            order = unit.matrixOrders.byPragma(syntax.origin(), scope);
        }
        if (order == null
                && unit.options.rowMajorMatrices()
                && Types.innermost(type) instanceof Type.Matrix
                && !syntax.has("typedef")) {
            order = MatrixOrder.BY_VECTOR;
        }
        HlslType result = new HlslType(type, base.subtype(), order, normalisation, isConst, isCoherent);
        return withDimensions(result, syntax.dimensions(), scope, false);
    }

    private static Type unsigned(Type type, Origin origin) {
        if (type instanceof Type.Numeric numeric && numeric.kind().isInteger()) {
            return numeric.withKind(ScalarKind.integer(numeric.kind().bits(), false));
        }
        throw HlslCheckProblem.BAD_TYPE.refuse(origin, type + " cannot be unsigned");
    }

    /**
     * An array of the type, if there are dimensions.
     *
     * @param local whether the type stays inside a function, so that its length may go on naming local constants
     */
    public HlslType withDimensions(
            HlslType element, List<TypeSyntax.Dimension> dimensions, HlslScope scope, boolean local) {
        Type type = element.type();
        for (int i = dimensions.size() - 1; i >= 0; i--) {
            TypeSyntax.Dimension dimension = dimensions.get(i);
            if (type instanceof Type.None || (type instanceof Type.Array inner && !inner.isSized())) {
                throw HlslCheckProblem.BAD_TYPE.refuse(dimension.origin(), "there are no arrays of " + type);
            } else if (dimension.length() == null) {
                type = new Type.Array(type, Type.Array.UNSIZED);
                continue;
            }
            Expr written = unit.conversions.toIndex(unit.expressions.check(dimension.length(), scope));
            int length = HlslExpressions.inRange(written, "an array's length", 1, Limits.COMPONENTS);
            type = new Type.Array(type, length, local || !Invariance.mentionsLocal(written) ? written : null);
            requireModest(type, dimension.origin());
        }
        return element.withType(type);
    }

    /** Refuses a type too large or too deep for later steps to walk. */
    public static void requireModest(Type type, Origin origin) {
        if (Types.components(type) > Limits.COMPONENTS) {
            throw HlslCheckProblem.TOO_LARGE.refuse(origin, type, Limits.COMPONENTS);
        }
        int depth = 0;
        for (Type at = type; at instanceof Type.Array array; at = array.element()) {
            if (++depth > Limits.NESTING) {
                throw HlslCheckProblem.BAD_TYPE.refuse(
                        origin, "an array has more than " + Limits.NESTING + " dimensions");
            }
        }
    }
}
