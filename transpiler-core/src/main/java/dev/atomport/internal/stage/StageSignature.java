package dev.atomport.internal.stage;

import dev.atomport.Stage;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a shader takes from the stage before it and gives to the next, as its port has them if it is ported alone.
 *
 * @param unread the ids of the inputs that the stage before need not give
 * @param legacy the same with {@code POSITION} read as Direct3D 9 does; null if that changes nothing
 */
public record StageSignature(
        Stage stage,
        List<SignatureElement> inputs,
        List<SignatureElement> outputs,
        Set<String> unread,
        @Nullable Tessellation tessellation,
        @Nullable StageSignature legacy) {}
