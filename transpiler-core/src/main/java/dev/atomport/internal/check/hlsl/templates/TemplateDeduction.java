package dev.atomport.internal.check.hlsl.templates;

import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.ObjectTypeNames;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds template arguments by laying written types over actual ones. The first finding for a parameter holds. */
public final class TemplateDeduction {
    private final Templates templates;
    private final List<DeclSyntax.Parameter> parameters;
    private final Map<Integer, TemplateArgument> found = new HashMap<>();

    TemplateDeduction(Templates templates, List<DeclSyntax.Parameter> parameters, List<TemplateArgument> explicit) {
        this.templates = templates;
        this.parameters = parameters;
        for (int i = 0; i < explicit.size(); i++) {
            found.put(i, explicit.get(i));
        }
    }

    /** Which parameter a name is, or -1. */
    public static int position(List<DeclSyntax.Parameter> parameters, NameSyntax name) {
        for (int i = 0; !name.isQualified() && i < parameters.size(); i++) {
            if (parameters.get(i).declarator().name().text().equals(name.text())) {
                return i;
            }
        }
        return -1;
    }

    /** The arguments found, by position. */
    Map<Integer, TemplateArgument> found() {
        return found;
    }

    void match(ExprSyntax pattern, TemplateArgument actual) {
        if (pattern instanceof ExprSyntax.TypeArgument argument) {
            match(argument.type(), List.of(), actual);
        } else if (pattern instanceof ExprSyntax.Name name) {
            match(name.name(), actual);
        }
    }

    void match(TypeSyntax pattern, List<TypeSyntax.Dimension> outerDimensions, TemplateArgument actual) {
        List<TypeSyntax.Dimension> dimensions = new ArrayList<>(outerDimensions);
        dimensions.addAll(pattern.dimensions());
        TemplateArgument rest = actual;
        for (TypeSyntax.Dimension dimension : dimensions) {
            if (!(rest.type().type() instanceof Type.Array array)) {
                return;
            } else if (dimension.length() != null) {
                match(dimension.length(), TemplateArgument.of(array.length()));
            }
            rest = TemplateArgument.of(rest.type().withType(array.element()));
        }
        if (pattern.name() != null) {
            match(pattern.name(), rest);
        }
    }

    private void match(NameSyntax pattern, TemplateArgument actual) {
        int position = position(parameters, pattern);
        List<ExprSyntax> written = pattern.last().arguments();
        if (position >= 0) {
            found.putIfAbsent(position, actual);
        } else if (written != null && actual.value() == null) {
            List<TemplateArgument> arguments = argumentsOf(pattern.text(), actual.type());
            for (int i = 0; i < Math.min(written.size(), arguments.size()); i++) {
                match(written.get(i), arguments.get(i));
            }
        }
    }

    private List<TemplateArgument> argumentsOf(String template, HlslType actual) {
        Type type = actual.type();
        if (type instanceof Type.Numeric numeric) {
            TemplateArgument scalar = TemplateArgument.of(HlslType.of(
                    new Type.Scalar(numeric.kind()), actual.subtype().anonymous()));
            if (numeric instanceof Type.Matrix matrix) {
                return template.equals("matrix")
                        ? List.of(scalar, TemplateArgument.of(matrix.vectors()), TemplateArgument.of(matrix.size()))
                        : List.of();
            }
            boolean vector = numeric instanceof Type.Vector
                    || ScalarSubtype.ONE_VECTOR.equals(actual.subtype().nominal());
            return template.equals("vector") && vector
                    ? List.of(scalar, TemplateArgument.of(numeric.components()))
                    : List.of();
        }
        Type element = ObjectTypeNames.elementOf(type);
        if (element == null) {
            return templates.argumentsOf(type);
        }
        TemplateArgument first = TemplateArgument.of(HlslType.of(element, actual.subtype()));
        return type instanceof Type.Patch patch
                ? List.of(first, TemplateArgument.of(patch.points().length()))
                : List.of(first);
    }
}
