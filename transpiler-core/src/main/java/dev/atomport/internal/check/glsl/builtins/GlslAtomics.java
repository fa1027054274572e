package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.internal.check.AtomicWords;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.check.glsl.expressions.GlslPlaces;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Atomics on counters (8.10), memory (8.11) and images (8.12), with their scoped, float and 64-bit forms. */
final class GlslAtomics {
    private static final List<String> ONE_CHANNEL_FORMATS = List.of("r32i", "r32ui", "r32f", "r64i", "r64ui");

    private GlslAtomics() {}

    /** The atomic, or null if none has the name. */
    static @Nullable Expr call(GlslContext context, GlslCall call) {
        String name = call.name();
        if (name.startsWith("atomicCounter")) {
            return counter(
                    context, call, name.substring("atomicCounter".length()).replace("ARB", ""));
        }
        boolean image = name.startsWith("imageAtomic");
        AtomicOp op = operation(name.substring((image ? "imageAtomic" : "atomic").length()));
        if (op == null || op == AtomicOp.SUBTRACT) {
            return null;
        } else if (image) {
            boolean available = context.isAtLeast(420, op == AtomicOp.EXCHANGE ? 310 : 320)
                    || context.hasExtension(
                            "GL_ARB_shader_image_load_store",
                            "GL_OES_shader_image_atomic",
                            "GL_ANDROID_extension_pack_es31a");
            requireVersion(context, call, available, "GLSL 4.20, ES 3.20, or ES 3.10 with GL_OES_shader_image_atomic");
            Expr.Texel texel = texel(call, op);
            return atomic(call, op, texel, texel.sample() == null ? 2 : 3);
        }
        boolean available = context.isAtLeast(430, 310)
                || context.hasExtension("GL_ARB_shader_storage_buffer_object", "GL_ARB_compute_shader");
        requireVersion(context, call, available, "GLSL 4.30 or ES 3.10");
        return atomic(call, op, requireMemory(context, call, op, call.argument(0)), 1);
    }

    private static @Nullable AtomicOp operation(String word) {
        return switch (word) {
            case "Subtract" -> AtomicOp.SUBTRACT;
            case "CompSwap" -> AtomicOp.COMPARE_EXCHANGE;
            case "Load" -> AtomicOp.LOAD;
            case "Store" -> AtomicOp.STORE;
            default -> AtomicWords.operation(word);
        };
    }

    private static void requireVersion(GlslContext context, GlslCall call, boolean available, String needed) {
        if (!available) {
            throw GlslCheckProblem.ATOMIC_VERSION.refuse(
                    call.origin(), call.name(), needed, context.version() + (context.text.es() ? " es" : ""));
        }
    }

    private static Expr requireMemory(GlslContext context, GlslCall call, AtomicOp op, Expr place) {
        Expr root = Exprs.root(place);
        String obstacle = GlslPlaces.obstacle(place);
        if (obstacle != null
                && op == AtomicOp.LOAD
                && root instanceof Expr.Contents contents
                && contents.bufferType().kind() == BufferType.Kind.BLOCK
                && Exprs.root(contents.buffer()) instanceof Expr.Ref buffer) {
            // Somebody writes what is read atomically, and HLSL's read-only views need not show that.
            context.addedQualifiers.add(buffer.variable(), Qualifier.COHERENT);
            return place;
        }
        if (obstacle == null && root instanceof Expr.Ref ref) {
            obstacle = switch (ref.variable().storage()) {
                case SHARED -> null;
                case LOCAL -> "a local variable, which no other invocation can see";
                case PRIVATE -> "a global that each invocation has to itself; declare it 'shared'";
                case STAGE_OUTPUT -> "an output of the stage";
                default -> "a parameter, which is a copy even if it is 'inout'; name the variable itself";
            };
        } else if (obstacle == null && root instanceof Expr.SystemRef) {
            obstacle = "an output of the stage";
        }
        if (obstacle != null) {
            throw GlslCheckProblem.ATOMIC_DESTINATION.refuse(place.origin(), call.name(), obstacle);
        }
        return place;
    }

    private static Expr.Texel texel(GlslCall call, AtomicOp op) {
        TextureType image = GlslImages.imageOf(call);
        Origin origin = call.argument(0).origin();
        if (image.access() == Access.READ && op != AtomicOp.LOAD) {
            throw GlslCheckProblem.ATOMIC_DESTINATION.refuse(origin, call.name(), "a readonly image");
        } else if (image.format() != null && !ONE_CHANNEL_FORMATS.contains(image.format())) {
            throw GlslCheckProblem.ATOMIC_TYPE.refuse(
                    origin,
                    call.name(),
                    "an image of format " + image.format(),
                    "use r32i, r32ui, r32f, r64i or r64ui");
        }
        return GlslImages.texel(
                call, new Type.Scalar(image.texel().kind()), call.origin().derived());
    }

    private static Expr atomic(GlslCall call, AtomicOp op, Expr place, int firstOperand) {
        requireOperandType(call, op, place);
        int end = firstOperand + (op == AtomicOp.COMPARE_EXCHANGE ? 2 : op == AtomicOp.LOAD ? 0 : 1);
        boolean scoped = call.count() != end || op == AtomicOp.LOAD || op == AtomicOp.STORE;
        if (scoped) {
            call.requireCount(end + (op == AtomicOp.COMPARE_EXCHANGE ? 5 : 3));
        }
        List<Expr> operands = new ArrayList<>();
        for (int i = firstOperand; i < end; i++) {
            operands.add(GlslConversions.implicit(call.argument(i), place.type()));
        }
        return new Expr.Atomic(
                op, place, operands, scoped ? GlslBarriers.ordering(call, end) : Ordering.RELAXED, call.origin());
    }

    private static void requireOperandType(GlslCall call, AtomicOp op, Expr place) {
        String reason = null;
        if (!(place.type() instanceof Type.Scalar scalar)) {
            reason = "an atomic changes one scalar; name a single component, element or member";
        } else if (scalar.kind().isFloating()) {
            boolean onBits =
                    op == AtomicOp.AND || op == AtomicOp.OR || op == AtomicOp.XOR || op == AtomicOp.COMPARE_EXCHANGE;
            reason = onBits ? "it takes integers only; keep the value's bits in a uint" : null;
        } else if (scalar.kind() == ScalarKind.BOOL || scalar.kind().bits() < 32) {
            reason = "an atomic's integers have 32 or 64 bits";
        }
        if (reason != null) {
            throw GlslCheckProblem.ATOMIC_TYPE.refuse(
                    place.origin(), call.name(), GlslTypeNames.spell(place.type()), reason);
        }
    }

    /** An increment gives the value from before, and a decrement the value from after. */
    private static @Nullable Expr counter(GlslContext context, GlslCall call, String word) {
        boolean steps = word.equals("Increment") || word.equals("Decrement");
        AtomicOp op = word.isEmpty()
                ? AtomicOp.LOAD
                : operation(steps ? (word.equals("Increment") ? "Add" : "Subtract") : word);
        if (op == null || word.equals("Load") || word.equals("Store")) {
            return null;
        }
        requireVersion(
                context,
                call,
                context.isAtLeast(420, 310) || context.hasExtension("GL_ARB_shader_atomic_counters"),
                "GLSL 4.20 or ES 3.10");
        call.requireCount(steps || op == AtomicOp.LOAD ? 1 : op == AtomicOp.COMPARE_EXCHANGE ? 3 : 2);
        Origin origin = call.origin();
        Expr place = new Expr.Counter(call.argument(0, new Type.AtomicCounter()), origin.derived());
        List<Expr> operands = new ArrayList<>();
        for (int i = 1; i < call.count(); i++) {
            operands.add(call.argument(i, Type.UINT));
        }
        if (steps) {
            operands.add(Exprs.unsigned(1, origin));
        }
        if (word.equals("Decrement")) {
            Expr before = new Expr.Atomic(op, place, operands, Ordering.RELAXED, origin.derived());
            return Exprs.binary(BinaryOp.SUBTRACT, before, Exprs.unsigned(1, origin), origin);
        }
        return new Expr.Atomic(op, place, operands, Ordering.RELAXED, origin);
    }
}
