package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.resources.Access;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Works out what expressions, statements and functions read and write, through the functions that they call too. It does no
 * work until it is asked. A function's effects leave out its locals.
 */
public final class SideEffects extends Summaries<Effects> {
    private final Set<Variable> references;

    /** How a buffer or image is accessed. */
    public enum Use {
        /** By something other than an atomic. */
        READ,
        /** By something other than an atomic. */
        WRITTEN,
        ATOMIC,
        /** A float in it is the place of a compare-exchange. */
        COMPARED_AS_BITS
    }

    public SideEffects(Shader shader) {
        this(shader, Set.of());
    }

    /** Takes the first parameters that are references, whose arguments are written only if the function writes them. */
    public SideEffects(Shader shader, Set<Variable> references) {
        super(shader);
        this.references = references;
    }

    public Effects of(Expr expr) {
        return of(List.of(expr));
    }

    public Effects of(List<Expr> expressions) {
        Collector collector = new Collector();
        expressions.forEach(collector::expression);
        return collector.effects;
    }

    public Effects of(Stmt stmt) {
        Collector collector = new Collector();
        collector.statement(stmt);
        return collector.effects;
    }

    /** The effects of finding a place: those of its indices, and no access to the place itself. */
    public Effects ofAddress(Expr place) {
        Collector collector = new Collector();
        collector.address(place);
        return collector.effects;
    }

    /** How the whole shader uses each resource that it accesses by name, and not through another handle. */
    public static Map<Variable, Set<Use>> onResources(Shader shader) {
        ResourceCollector collector = new ResourceCollector();
        collector.shader(shader);
        return collector.uses;
    }

    @Override
    protected Effects summarise(Stmt body) {
        Effects effects = of(body);
        effects.mentioned.removeIf(variable ->
                !variable.storage().isGlobal() && !variable.storage().isParameter());
        effects.written.retainAll(effects.mentioned);
        return effects;
    }

    private final class Collector extends Accesses {
        private final Effects effects = new Effects();
        private final Set<FunctionSymbol> callees = new HashSet<>();

        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.Jump jump
                    && jump.kind() != Stmt.Jump.Kind.BREAK
                    && jump.kind() != Stmt.Jump.Kind.CONTINUE) {
                effects.add(Effects.Kind.ACTS);
            }
            super.statement(stmt);
        }

        @Override
        public void expression(Expr expr) {
            countNode(expr);
            if (expr instanceof Expr.Call call && callees.add(call.function())) {
                Effects callee = of(call.function());
                countKept(callee.mentioned.size() + callee.written.size(), call.origin());
                effects.addCallee(callee);
            } else if (expr instanceof Expr.Barrier) {
                effects.add(Effects.Kind.SYNCHRONISES);
            } else if (expr instanceof Expr.Print) {
                effects.add(Effects.Kind.ACTS);
            } else if (expr instanceof Expr.Intrinsic call) {
                add(call.builtin().feature().effect(), Effects.Kind.ACTS);
                if (call.builtin().feature() == Feature.GEOMETRY) {
                    effects.add(Effects.Kind.EMITS);
                }
            } else if (expr instanceof Expr.PipelineCall call) {
                add(call.op().effect(), Effects.Kind.ACTS);
            } else if (expr instanceof Expr.Spelled call) {
                add(call.effect(), Effects.Kind.WRITES_MEMORY);
                if (call.effect() == Effect.WRITES && call.places().isEmpty() && call.receiver() == null) {
                    effects.add(Effects.Kind.SYNCHRONISES); // with nothing to write to, it is a barrier
                }
            }
            super.expression(expr);
        }

        private void add(Effect effect, Effects.Kind write) {
            if (effect != Effect.NONE) {
                effects.add(effect == Effect.READS ? Effects.Kind.READS_MEMORY : write);
            }
        }

        @Override
        void read(Expr place) {
            Expr root = Exprs.root(place);
            if (root instanceof Expr.Ref ref) {
                effects.mentioned.add(ref.variable());
                if (isTexel(place, ref)) {
                    effects.add(Effects.Kind.READS_MEMORY);
                } else if (ref.variable().storage() == Variable.Storage.SHARED) {
                    effects.add(Effects.Kind.SHARES);
                }
            } else if (root instanceof Expr.SystemRef system) {
                (system.output() ? effects.outputs : effects.inputs).add(system.value());
            } else if (!(root instanceof Expr.Contents contents
                    && contents.bufferType().access() == Access.READ)) {
                effects.add(Effects.Kind.READS_MEMORY);
            }
        }

        @Override
        void write(Expr place, Expr operation) {
            if (Exprs.isPlace(place)) {
                read(place);
            }
            Expr root = Exprs.root(place);
            if (isUnwrittenReference(place, operation)) {
                return;
            } else if (root instanceof Expr.SystemRef system) {
                effects.writtenOutputs.add(system.value());
            } else if (root instanceof Expr.Ref ref
                    && ref.variable().storage() != Variable.Storage.RESOURCE
                    && !isTexel(place, ref)) {
                effects.written.add(ref.variable());
            } else {
                effects.add(Effects.Kind.WRITES_MEMORY);
            }
        }

        @SuppressWarnings("ReferenceEquality") // the same place may be another argument too
        private boolean isUnwrittenReference(Expr place, Expr operation) {
            if (!(operation instanceof Expr.Call call) || call.arguments().get(0) != place) {
                return false;
            }
            Variable parameter = call.function().parameters().get(0);
            return references.contains(parameter)
                    && !of(call.function()).written.contains(parameter);
        }

        /** Once it is spelled for HLSL, a texel is an element of its texture. */
        private static boolean isTexel(Expr place, Expr.Ref root) {
            return root.type() instanceof TextureType && !Types.isHandle(place.type());
        }
    }

    private static final class ResourceCollector extends Accesses {
        private final Map<Variable, Set<Use>> uses = new HashMap<>();

        ResourceCollector() {
            super(Form.HANDLE);
        }

        @Override
        public void expression(Expr expr) {
            if (expr instanceof Expr.Length length) {
                address(length.array());
            } else {
                super.expression(expr);
            }
        }

        @Override
        void read(Expr place) {
            note(place, Use.READ);
        }

        @Override
        void write(Expr place, Expr operation) {
            if (operation instanceof Expr.Atomic update) {
                note(place, Use.ATOMIC);
                if (update.op() == AtomicOp.COMPARE_EXCHANGE && place.type().equals(Type.FLOAT)) {
                    note(place, Use.COMPARED_AS_BITS);
                }
                return;
            }
            note(place, Use.WRITTEN);
            boolean partOfTexel = Exprs.root(place) instanceof Expr.Texel && !(place instanceof Expr.Texel);
            if (partOfTexel || !(operation instanceof Expr.Assign assign && assign.op() == null)) {
                note(place, Use.READ);
            }
        }

        private void note(Expr place, Use use) {
            Expr handle = place instanceof Expr.Counter ? null : Exprs.handleOf(place);
            if (handle != null
                    && Exprs.root(handle) instanceof Expr.Ref ref
                    && ref.variable().storage() == Variable.Storage.RESOURCE) {
                uses.computeIfAbsent(ref.variable(), unused -> EnumSet.noneOf(Use.class))
                        .add(use);
            }
        }
    }
}
