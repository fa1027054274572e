package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.stage.Commented;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the locals at the start of an entry that only name a system value, and makes them its parameters:
 * {@code uvec3 id = gl_GlobalInvocationID;} becomes {@code uint3 id : SV_DispatchThreadID}.
 */
final class PromoteDeclarations {
    /** The parameter that each such local becomes, in order. */
    final Map<Variable, Variable> parameters = new LinkedHashMap<>();

    final Set<InterfaceVariable> replaced = new HashSet<>();

    PromoteDeclarations(
            Decl.Function function, HlslInterface layout, StageUses uses, SideEffects sideEffects, Shader shader) {
        List<Stmt> statements = Objects.requireNonNull(function.body()).statements();
        for (int i = 0; i < statements.size(); i++) {
            // A comment stays with its statement.
            if (!(statements.get(i) instanceof Stmt.Declare declare)
                    || Commented.orDerived(declare.origin(), shader.text()).exact()) {
                return;
            }
            Expr.SystemRef value = valueOf(declare.initialiser());
            HlslInterface.Place place =
                    value == null ? null : layout.places.get(new HlslInterface.Key(value.value(), false));
            if (value == null
                    || place == null
                    || place.field() >= 0
                    || place.interfaceVariable().shared() != null) {
                return;
            }
            InterfaceVariable interfaceVariable = place.interfaceVariable();
            Variable local = declare.variable();
            boolean sameType = local.type().equals(interfaceVariable.own.type());
            boolean fits = uses.mentions(value.value()) == 1
                    ? sameType
                            || (StageProperty.WORKGROUP.holdsFor(shader.stage())
                                    && isWordsOf(local.type(), value.type()))
                    : sameType && !isWritten(local, statements.subList(i + 1, statements.size()), sideEffects);
            if (!fits || !replaced.add(interfaceVariable)) {
                return;
            }
            Set<Qualifier> qualifiers = new HashSet<>(local.qualifiers());
            qualifiers.addAll(interfaceVariable.own.qualifiers());
            Variable parameter = local.withStorage(Variable.Storage.IN_PARAMETER)
                    .withIo(interfaceVariable.own.io())
                    .withQualifiers(qualifiers);
            parameters.put(local, parameter);
            interfaceVariable.adopt(function.symbol(), parameter);
        }
    }

    private static boolean isWritten(Variable local, List<Stmt> statements, SideEffects sideEffects) {
        return sideEffects
                .of(new Stmt.Group(statements, local.origin()))
                .written
                .contains(local);
    }

    /** The system value whose leading components an initialiser gives, unchanged but for their sign. */
    private static Expr.@Nullable SystemRef valueOf(@Nullable Expr initialiser) {
        if (initialiser == null || initialiser.origin().isWholeMacro()) {
            return null;
        } else if (initialiser instanceof Expr.Convert convert
                && convert.type() instanceof Type.Numeric to
                && to.kind().bits() == 32
                && to.kind().isInteger()
                        == Types.kind(Types.innermost(convert.operand().type())).isInteger()
                && to.components() <= Types.components(convert.operand().type())) {
            return valueOf(convert.operand());
        } else if (initialiser instanceof Expr.Swizzle swizzle && "xyzw".startsWith(swizzle.letters())) {
            return valueOf(swizzle.base());
        }
        return initialiser instanceof Expr.SystemRef system && !system.output() ? system : null;
    }

    private static boolean isWordsOf(Type type, Type whole) {
        return type instanceof Type.Numeric numeric
                && !(type instanceof Type.Matrix)
                && (numeric.kind() == ScalarKind.INT || numeric.kind() == ScalarKind.UINT)
                && numeric.components() <= Types.components(whole);
    }
}
