package dev.atomport.internal.job;

import dev.atomport.Language;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The shapes of the buffers that pointers lead to. */
public final class PointeeShapes {
    private PointeeShapes() {}

    /** Of a buffer that a type of pointer leads to: its block if that ends in an open array, and otherwise an array of blocks. */
    public static DataShape of(ResourceSlot pointer, Language language) {
        Layout layout = Objects.requireNonNull(pointer.layout());
        DataShape block = DataShapes.of(layout);
        DataShape.Part open = DataShapes.openArray(block);
        if (open != null) {
            return DataShapes.soleArray(block).equals(open) && open.offset() == 0 ? open.shape() : block;
        }
        // What HLSL's pointer leads to, if it is no struct, is read as the one member of a block.
        boolean wrapped = language == Language.HLSL && blockName(pointer).equals(pointer.name() + "Data");
        // This is the step of GLSL's p + 1, and HLSL's sizeof.
        int alignment = Math.max(pointer.alignment(), language == Language.HLSL ? layout.alignment() : 1);
        return DataShape.Series.of(
                wrapped ? ((DataShape.Members) block).parts().get(0).shape() : block,
                Type.Array.UNSIZED,
                Layout.roundUp(block.size(), alignment));
    }

    /**
     * Of a job's buffer that has no binding.
     *
     * @throws dev.atomport.internal.diagnostic.Refusal if it names a block that the shader lacks
     */
    static DataShape of(Job.Item item, Program program) {
        JobData data = item.data();
        String block = item.block();
        if (block == null) {
            return DataEncoder.shapeFor(data, DataShapes.unsized(DataShapes.WORD));
        }
        List<ResourceSlot> pointers =
                program.slots().stream().filter(ResourceSlot::isPointer).toList();
        ResourceSlot pointer = pointers.stream()
                .filter(slot -> namesOf(slot).contains(block))
                .min(Comparator.comparingInt(slot -> namesOf(slot).indexOf(block)))
                .orElseThrow(() -> JobProblem.JOB_NO_SUCH_BLOCK.refuse(
                        data.origin(),
                        block,
                        Hints.among(
                                block,
                                pointers.stream()
                                        .map(slot -> namesOf(slot).get(1))
                                        .distinct()
                                        .toList())));
        DataShape shape = of(pointer, program.shader().language());
        boolean one = DataEncoder.impliedSize(data, shape) < 0
                && DataShapes.openArray(DataShapes.of(Objects.requireNonNull(pointer.layout()))) == null;
        return one ? ((DataShape.Series) shape).element() : shape;
    }

    private static String blockName(ResourceSlot pointer) {
        return Objects.requireNonNull(pointer.layout()).type() instanceof StructType struct
                ? struct.name()
                : pointer.name();
    }

    /** A port calls the block {@code Node} {@code NodeData} or {@code NodePointer}, and one job is to fit both shaders. */
    private static List<String> namesOf(ResourceSlot pointer) {
        String block = blockName(pointer);
        return List.of(
                pointer.name(), block.replaceFirst("(Pointer\\d*)?Data$", ""), block, block.replaceFirst("Data$", ""));
    }
}
