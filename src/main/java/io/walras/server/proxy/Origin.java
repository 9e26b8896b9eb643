package io.walras.server.proxy;

/** Where a request was sent: what a link back to this server starts with. */
record Origin(String scheme, String host, int port) {
    boolean isSecure() {
        return scheme.equals("https");
    }
}
