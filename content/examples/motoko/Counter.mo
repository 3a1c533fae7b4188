import Order "Order";

/// The tea room's counter. It takes orders, which are then brewed by
/// [the steeping times](../antora/modules/ROOT/pages/brewing.adoc#steeping).
persistent actor Counter {
  transient let tickets = Order.Dispenser(1);
  var takings = 0;

  /// Takes an order and returns its ticket, or `null` if [Order.fits] says that it is too large.
  public func place(order : Order.Order) : async ?Nat {
    if (not Order.fits(order)) return null;
    takings += Order.Price.ofOrder(order);
    ?tickets.take();
  };

  /// All that the guests have paid, in cents.
  public query func total() : async Nat { takings };
};
