package dev.atomport.internal.print.names;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Renames the locals of one function that would hide something used in their scope, or be declared twice in it. */
final class LocalNamer extends Walker {
    private final Namer namer;
    private final Names names;
    private final Decl.Function function;
    /** The locals in scope under each name, innermost last. */
    private final Map<String, List<Variable>> visible = new HashMap<>();

    private final Deque<Map<String, Variable>> scopes = new ArrayDeque<>();
    private final Set<Variable> clashing = new LinkedHashSet<>();
    private final Set<Variable> declared = new LinkedHashSet<>();

    LocalNamer(Namer namer, Decl.Function function) {
        this.namer = namer;
        this.names = namer.names;
        this.function = function;
    }

    void run() {
        // A helper's text names nothing but built-ins and its parameters, whose names are fixed in it.
        boolean helper = function.body() != null
                && function.body().statements().size() == 1
                && function.body().statements().get(0) instanceof Stmt.Verbatim;
        if (!helper && !hasOnlyUniqueNames()) {
            renameClashes();
        }
        for (Variable variable : declared) {
            names.set(variable, names.of(variable));
        }
    }

    /** Whether no local shares its name with anything, as is usual; scopes and uses then need no look. */
    private boolean hasOnlyUniqueNames() {
        new Walker(Form.LOCAL) {
            @Override
            public void expression(Expr expr) {}

            @Override
            public void variable(Variable variable) {
                declared.add(variable);
            }
        }.declaration(function);
        Set<String> seen = new HashSet<>();
        for (Variable variable : declared) {
            String name = names.of(variable);
            if (!seen.add(name) || namer.hasOtherMeaning(name) || namer.wouldHideGlobal(variable, name)) {
                declared.clear();
                return false;
            }
        }
        return true;
    }

    private void renameClashes() {
        // GLSL gives a function's parameters and its body one scope, and likewise a loop's header and body.
        scopes.push(new HashMap<>());
        for (Variable parameter : function.symbol().parameters()) {
            variable(parameter);
        }
        if (function.body() != null) {
            unscoped(function.body());
        }
        Namer.Taken taken = new Namer.Taken();
        for (Variable variable : declared) {
            taken.add(names.of(variable));
        }
        for (Variable variable : clashing) {
            // A copy of this function that shares the variable has been checked under its present name only.
            Namer.Taken avoided = names.has(variable) ? namer.invented() : taken;
            names.set(variable, namer.invent(variable.name(), variable.origin(), avoided));
            taken.add(names.of(variable));
        }
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare) {
            // In HLSL a variable is in scope in its own initialiser.
            variable(declare.variable());
            if (declare.initialiser() != null) {
                expression(declare.initialiser());
            }
        } else if (stmt instanceof Stmt.For loop) {
            scopes.push(new HashMap<>());
            if (loop.initialiser() != null) {
                statement(loop.initialiser());
            }
            Trees.expressions(loop).forEach(this::expression);
            unscoped(loop.body());
            leaveScope();
        } else if (stmt instanceof Stmt.Block || stmt instanceof Stmt.Switch) {
            scopes.push(new HashMap<>());
            super.statement(stmt);
            leaveScope();
        } else if (stmt instanceof Stmt.Group) {
            super.statement(stmt);
        } else {
            Trees.expressions(stmt).forEach(this::expression);
            for (Stmt governed : Trees.statements(stmt)) {
                scopes.push(new HashMap<>());
                unscoped(governed);
                leaveScope();
            }
        }
    }

    private void unscoped(Stmt body) {
        for (Stmt stmt : body instanceof Stmt.Block block ? block.statements() : List.of(body)) {
            statement(stmt);
        }
    }

    private void leaveScope() {
        for (Map.Entry<String, Variable> local : scopes.pop().entrySet()) {
            visible.getOrDefault(local.getKey(), new ArrayList<>()).remove(local.getValue());
        }
    }

    @Override
    public void variable(Variable variable) {
        super.variable(variable);
        declared.add(variable);
        String name = names.of(variable);
        Variable twin = scopes.element().get(name);
        // What a lowering adds hides nothing, even where that would be harmless.
        boolean hides = !variable.origin().exact()
                && variable.storage() == Variable.Storage.LOCAL
                && (!visible.getOrDefault(name, List.of()).isEmpty() || namer.wouldHideGlobal(variable, name));
        // After a comma, glslang takes a struct's name for the type.
        if (hides || namer.isStruct(name) || !namer.isLegal(name)) {
            clashing.add(variable);
            return;
        } else if (twin != null && !clashing.contains(twin)) {
            boolean displaces = variable.origin().exact() && !twin.origin().exact();
            clashing.add(displaces ? twin : variable);
            if (!displaces) {
                return;
            }
        }
        List<Variable> namesakes = visible.computeIfAbsent(name, key -> new ArrayList<>());
        namesakes.remove(twin);
        namesakes.add(variable);
        scopes.element().put(name, variable);
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            mention(names.of(ref.variable()), ref.variable());
        } else if (expr instanceof Expr.Call call) {
            mention(names.of(call.function()), null);
        } else if (expr instanceof Expr.Spelled call && call.receiver() == null) {
            mention(call.name(), null);
        } else if (expr instanceof Expr.Member member
                && member.base() instanceof Expr.Contents contents
                && contents.bufferType().anonymous()) {
            mention(names.of((StructType) contents.type(), member.index()), null);
            return;
        }
        super.expression(expr);
    }

    @Override
    public void type(Type type) {
        if (type instanceof StructType struct) {
            mention(names.of(struct), null);
        }
        super.type(type);
    }

    /** Marks the locals that stand between a use of a name and what it means. */
    private void mention(String name, @Nullable Variable meant) {
        List<Variable> namesakes = clashing.contains(meant) ? List.of() : visible.getOrDefault(name, List.of());
        for (int i = namesakes.size() - 1; i >= 0 && !namesakes.get(i).equals(meant); i--) {
            Variable hiding = namesakes.get(i);
            boolean yields = meant != null
                    && declared.contains(meant)
                    && !meant.origin().exact()
                    && hiding.origin().exact();
            clashing.add(yields ? meant : hiding);
        }
    }
}
