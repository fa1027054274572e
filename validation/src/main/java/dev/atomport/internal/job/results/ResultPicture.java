package dev.atomport.internal.job.results;

import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Draws the first level of an image, with its layers one below the other. One channel is grey. Floats show from 0 to 1;
 * integers from 0 to 255, or to the image's largest value if that is more.
 */
public final class ResultPicture {
    private static final int WHITE = 255;
    private static final int ALPHA = 3;

    private ResultPicture() {}

    /** The PNG file of a resource that has a format and a shape. */
    public static byte[] png(Resource image) {
        TexelFormat format = Objects.requireNonNull(image.format());
        ImageShape shape = Objects.requireNonNull(image.shape());
        int rows = shape.height() * shape.depth();
        int step = format.bytes() * shape.samples();
        double brightest = format.kind().isFloating() ? 1 : WHITE;
        for (int texel = 0; !format.kind().isFloating() && texel < shape.width() * rows; texel++) {
            for (int channel = 0; channel < format.channels(); channel++) {
                brightest =
                        Math.max(brightest, format.kind().decode(format.read(image.bytes(), texel * step, channel)));
            }
        }
        BufferedImage picture = new BufferedImage(shape.width(), rows, BufferedImage.TYPE_INT_ARGB);
        for (int texel = 0; texel < shape.width() * rows; texel++) {
            int argb = format.channels() > ALPHA ? level(image, format, texel * step, ALPHA, brightest) : WHITE;
            for (int channel = 0; channel < ALPHA; channel++) {
                argb = argb << 8 | level(image, format, texel * step, format.channels() == 1 ? 0 : channel, brightest);
            }
            picture.setRGB(texel % shape.width(), texel / shape.width(), argb);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(picture, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException("writing to memory", e);
        }
        return file.toByteArray();
    }

    private static int level(Resource image, TexelFormat format, int offset, int channel, double brightest) {
        double value = format.kind().decode(format.read(image.bytes(), offset, channel));
        return (int) Math.round(Math.max(0, Math.min(1, value / brightest)) * WHITE);
    }
}
