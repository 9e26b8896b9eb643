/**
 * Addresses, which name input cells, and the variants that set or scale those cells. The way in is {@link
 * io.walras.address.AddressBook}.
 */
@NullMarked
package io.walras.address;

import org.jspecify.annotations.NullMarked;
