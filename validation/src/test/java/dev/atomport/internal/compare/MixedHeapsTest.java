package dev.atomport.internal.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import org.junit.jupiter.api.Test;

class MixedHeapsTest {
    @Test
    void namesImagesThatNeedDifferentFormats() {
        assertEquals(
                "atomport cannot tell which descriptors of the heap are 'resourceHeapRWTexture2DFloat' and which 'resourceHeapRWTexture2DUint'",
                obstacleBeside("RWTexture2D<uint>"));
    }

    @Test
    void allowsOtherKindsAndImagesThatOneFormatServes() {
        assertNull(obstacleBeside("Texture2D<uint>"));
        assertNull(obstacleBeside("RWTexture2D<float2>"));
    }

    private static String obstacleBeside(String type) {
        String text = """
                [numthreads(1, 1, 1)]
                void main(uint2 id : SV_DispatchThreadID) {
                    RWTexture2D<float> target = ResourceDescriptorHeap[0];
                    %s other = ResourceDescriptorHeap[1];
                    target[id] = other[id].x;
                }
                """.formatted(type);
        return MixedHeaps.obstacle(
                ShaderReader.read(Source.of("heap.hlsl", text), Options.defaults(), new Diagnostics()));
    }
}
