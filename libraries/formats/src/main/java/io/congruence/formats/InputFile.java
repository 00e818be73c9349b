package io.congruence.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** A file, with the name that messages call it by. One on disk is streamed, so that its size alone costs no memory. */
public final class InputFile {
    /** The size limit for a pipe, in MiB. A pipe cannot be read twice, so it is held in memory. */
    private static final int PIPE_MIB = 128;

    private final String name;
    private final long size;
    private final Opener opener;

    private interface Opener {
        InputStream open() throws IOException;
    }

    /** Work on an open file. */
    public interface Use<S, T> {
        T apply(S stream) throws IOException;
    }

    /** The bytes are shared, not copied. */
    public InputFile(String name, byte[] bytes) {
        this(name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    private InputFile(String name, long size, Opener opener) {
        this.name = name;
        this.size = size;
        this.opener = opener;
    }

    public static InputFile read(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new BadInput(name, 0, "this is a folder, not a file");
        }
        Opener opener = () -> Files.newInputStream(path);
        return new InputFile(name, 0, opener)
                .stream(in -> Files.isRegularFile(path)
                        ? new InputFile(name, Files.size(path), opener)
                        : new InputFile(name, in.readNBytes((PIPE_MIB << 20) + 1)).atMost(PIPE_MIB, "a pipe"));
    }

    public String name() {
        return name;
    }

    /** In bytes. */
    public long size() {
        return size;
    }

    /** Returns this file, or refuses it if it is too large. The kind, such as "a table", is for the message. */
    public InputFile atMost(int mebibytes, String kind) {
        if (size > (long) mebibytes << 20) {
            throw new BadInput(name, 0, "the file is larger than " + mebibytes + " MiB, the limit for " + kind);
        }
        return this;
    }

    public <T> T stream(Use<InputStream, T> use) {
        try (InputStream in = opener.open()) {
            return use.apply(in);
        } catch (NoSuchFileException e) {
            throw new BadInput(name, 0, "there is no such file");
        } catch (AccessDeniedException e) {
            throw new BadInput(name, 0, "you do not have permission to read this file");
        } catch (IOException e) {
            throw new BadInput(name, 0, "the file cannot be read: " + e.getMessage());
        }
    }

    /** Reads the file as characters, skipping any byte-order mark. */
    public <T> T characters(Charset charset, Use<Reader, T> use) {
        return stream(in -> {
            PushbackReader reader = new PushbackReader(new InputStreamReader(in, charset));
            int first = reader.read();
            if (first >= 0 && first != 0xFEFF) {
                reader.unread(first);
            }
            return use.apply(reader);
        });
    }

    public boolean startsWith(byte[] prefix) {
        return stream(in -> Arrays.equals(in.readNBytes(prefix.length), prefix));
    }

    /** The whole file in memory. Check its size with {@link #atMost} first, as for {@link #text()}. */
    public byte[] bytes() {
        return stream(InputStream::readAllBytes);
    }

    public String text() {
        return characters(Encoding.of(this).charset(), reader -> {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        });
    }
}
