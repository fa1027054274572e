package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.Access;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Effect;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out what expressions read and write, through calls too, so that a lowering knows which it may reorder. */
public final class Footprints extends Summaries<Footprints.Footprint> {

    /** What is not a variable. All buffers and images count as one, since any two may be the same memory. */
    private enum Shared {
        MEMORY,
        /** Read by every access to shared memory, and written by every barrier. */
        SYNCHRONISATION
    }

    /** The storage that something touches. */
    public static final class Footprint {
        private final Set<Object> reads = new HashSet<>();
        private final Set<Object> writes = new HashSet<>();

        public boolean writes() {
            return !writes.isEmpty();
        }

        public boolean isEmpty() {
            return reads.isEmpty() && writes.isEmpty();
        }

        /** Whether it matters which of the two is evaluated first. */
        public boolean conflictsWith(Footprint other) {
            return !Collections.disjoint(writes, other.reads)
                    || !Collections.disjoint(writes, other.writes)
                    || !Collections.disjoint(reads, other.writes);
        }
    }

    public Footprints(Shader shader) {
        super(shader);
    }

    public Footprint of(Expr expr) {
        return of(List.of(expr));
    }

    public Footprint of(List<Expr> expressions) {
        Collector collector = new Collector();
        for (Expr expr : expressions) {
            collector.expression(expr);
        }
        return collector.footprint;
    }

    /** What finding a place touches: its indices, but not the place itself. */
    public Footprint ofAddress(Expr place) {
        Collector collector = new Collector();
        collector.address(place);
        return collector.footprint;
    }

    @Override
    protected Footprint summarise(Stmt body) {
        Collector collector = new Collector();
        collector.statement(body);
        collector.footprint.reads.removeIf(Footprints::isLocal);
        collector.footprint.writes.removeIf(Footprints::isLocal);
        return collector.footprint;
    }

    private static boolean isLocal(Object key) {
        return key instanceof Variable variable && !variable.storage().isGlobal();
    }

    private final class Collector extends Walker {
        private final Footprint footprint = new Footprint();

        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.Jump jump
                    && jump.kind() != Stmt.Jump.Kind.BREAK
                    && jump.kind() != Stmt.Jump.Kind.CONTINUE) {
                effect(Effect.WRITES);
            }
            super.statement(stmt);
        }

        @Override
        public void expression(Expr expr) {
            countNode(expr);
            if (Exprs.isPlace(expr)) {
                touch(expr, footprint.reads);
                return;
            } else if (expr instanceof Expr.Call call) {
                Footprint summary = of(call.function());
                countVariables(summary.reads.size() + summary.writes.size(), call);
                footprint.reads.addAll(summary.reads);
                footprint.writes.addAll(summary.writes);
            } else if (expr instanceof Expr.Barrier) {
                effect(Effect.WRITES);
                footprint.writes.add(Shared.SYNCHRONISATION);
            } else if (expr instanceof Expr.Intrinsic call) {
                effect(call.builtin().feature().effect());
            } else if (expr instanceof Expr.Spelled call) {
                effect(call.effect());
                if (call.effect() == Effect.WRITES && call.places().isEmpty() && call.receiver() == null) {
                    footprint.writes.add(Shared.SYNCHRONISATION);
                }
            } else if (expr instanceof Expr.Sequence sequence) {
                for (Stmt stmt : sequence.statements()) {
                    statement(stmt);
                }
            }
            List<Expr> operands = Trees.operands(expr);
            for (int i = 0; i < operands.size(); i++) {
                if (Trees.writesOperand(expr, i)) {
                    touch(operands.get(i), footprint.writes);
                } else {
                    expression(operands.get(i));
                }
            }
        }

        private void effect(Effect effect) {
            if (effect != Effect.NONE) {
                (effect == Effect.READS ? footprint.reads : footprint.writes).add(Shared.MEMORY);
            }
        }

        private void touch(Expr place, Set<Object> into) {
            Expr root = Exprs.root(place);
            if (root instanceof Expr.Ref ref) {
                Variable variable = ref.variable();
                if (variable.type() instanceof TextureType && !Types.isHandle(place.type())) {
                    into.add(Shared.MEMORY);
                } else if (!EvaluateOnce.isFixed(ref)) {
                    into.add(variable);
                }
                if (variable.storage() == Variable.Storage.SHARED) {
                    footprint.reads.add(Shared.SYNCHRONISATION);
                }
            } else if (root instanceof Expr.SystemRef system) {
                if (system.output()) {
                    into.add(system.value());
                }
            } else if (!(root instanceof Expr.Contents contents
                    && contents.bufferType().access() == Access.READ)) {
                into.add(Shared.MEMORY);
            }
            address(place);
        }

        private void address(Expr place) {
            if (!Exprs.isPlace(place)) {
                expression(place);
                return;
            }
            List<Expr> operands = Trees.operands(place);
            boolean selects =
                    place instanceof Expr.Member || place instanceof Expr.Index || place instanceof Expr.Swizzle;
            for (int i = 0; i < operands.size(); i++) {
                if (i == 0 && selects) {
                    address(operands.get(i));
                } else {
                    expression(operands.get(i));
                }
            }
        }
    }
}
