package dev.sito.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes connections on loopback to a test's database, and can fail as a network does. */
public final class Relay implements AutoCloseable {
    private enum State {
        PASSING,
        SILENT,
        REFUSING
    }

    private final String target;
    private final int port;
    private final ServerSocket listener;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile State state = State.PASSING;

    public Relay(String url) {
        target = url;
        port = portOf(url);
        try {
            listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
        start(this::accept);
    }

    static int portOf(String url) {
        return URI.create(url.replaceFirst("^.*?//", "//").replaceFirst("[?;].*", ""))
                .getPort();
    }

    /** The database's URL, through this relay. */
    public String url() {
        return target.replace(":" + port + "/", ":" + listener.getLocalPort() + "/");
    }

    /** Connections stay open, and new ones are accepted, but all that is sent is lost. */
    public void fallSilent() {
        state = State.SILENT;
    }

    /** As a database that has been stopped. */
    public void refuse() {
        state = State.REFUSING;
        disconnect();
    }

    /** Only new connections work after it. */
    public void recover() {
        disconnect();
        state = State.PASSING;
    }

    private void accept() throws IOException {
        while (true) {
            Socket client = listener.accept();
            if (state == State.REFUSING) {
                client.close();
                continue;
            }
            Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
            for (Socket socket : List.of(client, server)) {
                socket.setTcpNoDelay(true);
                sockets.add(socket);
            }
            start(() -> pass(client, server));
            start(() -> pass(server, client));
        }
    }

    private void pass(Socket from, Socket to) throws IOException {
        byte[] buffer = new byte[1 << 14];
        InputStream in = from.getInputStream();
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            if (state == State.PASSING) {
                to.getOutputStream().write(buffer, 0, length);
            }
        }
        if (state == State.PASSING) {
            to.close();
        }
    }

    private void disconnect() {
        for (Socket socket : sockets) {
            try {
                socket.close();
            } catch (IOException exception) {
                throw new UncheckedIOException(exception);
            }
        }
    }

    private interface Loop {
        void run() throws IOException;
    }

    private static void start(Loop loop) {
        Thread thread = new Thread(() -> {
            try {
                loop.run();
            } catch (IOException closed) {
                // Closing its socket is how a loop is ended.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        disconnect();
    }
}
