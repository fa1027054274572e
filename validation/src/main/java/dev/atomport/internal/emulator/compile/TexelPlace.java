package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.image.Texels;
import dev.atomport.internal.emulator.machine.AtomicUpdate;
import dev.atomport.internal.emulator.machine.Memory;
import dev.atomport.internal.emulator.race.Touch;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;

/** Channels of a texel, from the one in a register on. */
final class TexelPlace extends Place {
    private final int handle;
    private final int address;
    private final int channel;

    private TexelPlace(Compilation unit, Type type, int handle, int address, int channel) {
        super(unit, type);
        this.handle = handle;
        this.address = address;
        this.channel = channel;
    }

    /** The texel at integer coordinates, which are in registers as the level and sample are. */
    static TexelPlace at(
            Compilation unit, TextureType image, Type type, int handle, int[] coordinates, int level, int sample) {
        int zero = unit.ops.constant(0);
        boolean layerIsSecond = image.dimension() == TextureType.Dimension.D1;
        int x = coordinates[0];
        int y = coordinates.length > 1 && !layerIsSecond ? coordinates[1] : zero;
        int z = coordinates.length > (layerIsSecond ? 1 : 2) ? coordinates[coordinates.length - 1] : zero;
        int address = unit.code.compute(d -> (lane, r) -> {
            Memory memory = lane.memory(r[handle]);
            int offset = Texels.offset(memory.resource(), r[x], r[y], r[z], r[level], r[sample]);
            if (offset < 0) {
                lane.strayTexel(memory, r, coordinates);
            }
            r[d] = offset < 0 ? Memory.NOWHERE : offset;
        });
        return new TexelPlace(unit, type, handle, address, zero);
    }

    @Override
    Place element(int index) {
        int picked = fixedIndex(index) >= 0 ? index : offsetBy(channel, index, 1, -1);
        int texel = picked == index
                ? address
                : unit.ops.map(address, picked, (at, which) -> which < 0 ? Memory.NOWHERE : at);
        return new TexelPlace(unit, elementType(), handle, texel, picked);
    }

    @Override
    int[] load() {
        ScalarKind kind = Types.kind(type);
        unit.noteAccess(handle, Touch.READ, kind);
        int[] targets = code.registers().temporaries(size());
        code.emit(targets.length, (lane, r) -> {
            Memory memory = lane.memory(r[handle]);
            if (!lane.pausesAt(memory, r[address], false)) {
                memory.loadTexel(lane, r[address], (int) r[channel], kind, targets);
            }
        });
        return targets.clone();
    }

    @Override
    void store(int[] value) {
        ScalarKind kind = Types.kind(type);
        unit.noteAccess(handle, Touch.WRITE, kind);
        code.emit(value.length, (lane, r) -> {
            Memory memory = lane.memory(r[handle]);
            if (!lane.pausesAt(memory, r[address], false)) {
                memory.storeTexel(lane, r[address], (int) r[channel], kind, value);
            }
        });
    }

    @Override
    int update(AtomicUpdate update, int operand, int replacement) {
        int bytes = update.width().bytes();
        int scalar = unit.ops.map(address, channel, (texel, which) -> texel + which * bytes);
        return updateAt(handle, scalar, 0, update, operand, replacement);
    }
}
