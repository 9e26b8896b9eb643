package io.walras.api;

import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** The addresses of pages, as the caller reached this server. */
final class PageLinks {
    private PageLinks() {}

    static String url(String path) {
        return ServletUriComponentsBuilder.fromCurrentContextPath().toUriString() + "/" + path;
    }
}
