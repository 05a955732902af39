/** Who is in the network, and who receives what: sites, users and the layout of streams. */
package org.splitlink.network;
