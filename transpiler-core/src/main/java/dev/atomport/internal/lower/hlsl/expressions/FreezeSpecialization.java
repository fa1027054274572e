package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StageMode;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a plain constant of each specialization constant that HLSL cannot specialize: one that sizes an array or the
 * group, labels a case or offsets a lookup, and one that is not 32 bits wide.
 *
 * <pre>{@code
 * layout(constant_id = 0) const int N = 8; shared uint a[N];  =>  static const int N = 8; groupshared uint a[N];
 * }</pre>
 */
public final class FreezeSpecialization extends Rewriter {
    private final ShaderModel model;
    private final Diagnostics diagnostics;
    private final Map<Variable, String> reasons = new HashMap<>();

    public FreezeSpecialization(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        super(Form.SPECIALIZATION);
        this.model = model;
        this.diagnostics = diagnostics;
        new CompileTimeUses().shader(shader);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (variable.storage() != Variable.Storage.SPECIALIZATION) {
            return super.changeVariable(variable);
        }
        String reason = reasons.get(variable);
        if (model.isLegacy()) {
            reason = "Shader Model 5.0 has no specialization constants";
        } else if (Types.kind(variable.type()).bits() != 32) {
            reason = "DXC specializes only 32-bit types";
        }
        if (reason == null) {
            diagnostics.report(HlslWriterProblem.SPECIALIZATION_VULKAN_ONLY, variable.origin(), variable.name());
            return variable;
        }
        diagnostics.report(HlslWriterProblem.SPECIALIZATION_FROZEN, variable.origin(), variable.name(), reason);
        return variable.withStorage(Variable.Storage.PRIVATE).withQualifiers(Set.of(Qualifier.CONST));
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Decl result = super.declaration(declaration);
        return result instanceof Decl.Global global && global.variable().storage() == Variable.Storage.PRIVATE
                ? new Decl.Global(List.of(), global.variable(), global.initialiser(), global.origin())
                : result;
    }

    /** Finds the constants that something fixed at compile time depends on. */
    private final class CompileTimeUses extends Walker {
        private final Map<Variable, Expr> initialisers = new HashMap<>();
        private final Set<StructType> entered = new HashSet<>();

        @Override
        public void declaration(Decl declaration) {
            if (declaration instanceof Decl.Global global && global.initialiser() != null) {
                initialisers.put(global.variable(), global.initialiser());
            } else if (declaration instanceof Decl.Modes modes) {
                for (StageMode mode : modes.modes()) {
                    fix(mode.value(), "the entry point's attributes are fixed at compile time");
                }
            }
            super.declaration(declaration);
        }

        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.Declare declare && declare.initialiser() != null) {
                initialisers.put(declare.variable(), declare.initialiser());
            } else if (stmt instanceof Stmt.Switch choice) {
                for (Stmt.Case branch : choice.cases()) {
                    fix(branch.label(), "a case label is fixed at compile time");
                }
            }
            super.statement(stmt);
        }

        @Override
        public void expression(Expr expr) {
            if (expr instanceof Expr.Texture lookup) {
                fix(lookup.operand(TextureOp.Role.COMPONENT), "the channel of a gather is fixed at compile time");
                if (lookup.op() != TextureOp.GATHER) {
                    fix(lookup.operand(TextureOp.Role.OFFSET), "the offset of a lookup is fixed at compile time");
                }
            }
            super.expression(expr);
        }

        @Override
        public void type(Type type) {
            if (type instanceof Type.Array array) {
                fix(array.written(), "the length of an array is fixed at compile time");
            } else if (type instanceof StructType struct && entered.add(struct)) {
                fields(struct);
            }
            super.type(type);
        }

        private void fix(@Nullable Expr expr, String reason) {
            if (expr instanceof Expr.Ref ref) {
                if (reasons.putIfAbsent(ref.variable(), reason) == null) {
                    fix(initialisers.get(ref.variable()), reason);
                }
            } else if (expr != null) {
                for (Expr operand : Trees.operands(expr)) {
                    fix(operand, reason);
                }
            }
        }
    }
}
