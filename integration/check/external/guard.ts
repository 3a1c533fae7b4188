import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

/** Gives the IP addresses of a host name. */
export type Resolver = (host: string) => Promise<string[]>;

/** Keeps a link in a stranger's pull request from reaching the machine that checks it, or its network. */
export interface Guard {
  allows(url: URL): Promise<boolean>;
  /** Asked again for the connection itself, since a name can give another address the second time. */
  lookup?: LookupFunction;
}

export const noGuard: Guard = { allows: async () => true };

/** A proxy may resolve these though this machine cannot. A name with no dot is a neighbour's too. */
const privateName = /^[^.]*$|\.(localhost|local|internal|lan|home\.arpa)$/;

const systemResolver: Resolver = async (host) =>
  (await lookup(host, { all: true })).map(({ address }) => address);

export function publicOnly(resolve: Resolver = systemResolver): Guard {
  return {
    async allows({ hostname }) {
      const host = hostname.replace(/^\[|\]$|\.+$/g, '');
      if (isIP(host)) return isPublic(host);
      if (privateName.test(host)) return false;
      // Behind a proxy, public names often do not resolve. Without one, the request then fails by itself.
      return (await resolve(host).catch(() => [])).every(isPublic);
    },
    lookup(host, { all }, done) {
      resolve(host).then(
        (addresses) => {
          const [first] = addresses;
          if (!first || !addresses.every(isPublic)) done(new Error('its address is private'), []);
          else if (all)
            done(
              null,
              addresses.map((address) => ({ address, family: isIP(address) })),
            );
          else done(null, first, isIP(first));
        },
        (error) => done(error, []),
      );
    },
  };
}

function isPublic(address: string): boolean {
  const parsed = ipaddr.process(address);
  if (parsed.kind() === 'ipv4') return parsed.range() === 'unicast';
  // A network with only IPv6 reaches an IPv4 host at an address that ends with that host's.
  if (parsed.range() === 'rfc6052') return isPublic(parsed.toByteArray().slice(-4).join('.'));
  return parsed.range() === 'unicast' && parsed.match(ipaddr.parseCIDR('2000::/3'));
}
