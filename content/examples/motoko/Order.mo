/// Orders for tea, and the line that they wait in.
///
/// [The handbook](../antora/modules/counter/pages/orders.adoc) says how to take one.
module {
  /// The teas on the menu.
  public type Leaf = {
    /// Steeped briefly, below the boil.
    #green;
    /// Good for a second steeping.
    #oolong;
    /// Wants [boiling water](../kettle/src/kettle.nim#boil).
    #black;
  };

  /// What one guest asks for.
  public type Order = {
    leaf : Leaf;
    /// At least one, and at most [mostCups].
    cups : Nat;
  };

  /// The cups that one kettle fills.
  public let mostCups : Nat = 8;

  /// Whether one round can serve the order.
  ///
  /// ```motoko
  /// assert Order.fits({ leaf = #green; cups = 2 });
  /// ```
  public func fits({ cups } : Order) : Bool = cups >= 1 and cups <= mostCups;

  /** Hands out tickets in turn, starting with `first`. */
  public class Dispenser(first : Nat) {
    var upcoming = first;

    /// Tears off a ticket.
    public func take() : Nat {
      upcoming += 1;
      upcoming - 1;
    };
  };

  /// Prices, in cents.
  public module Price {
    /// The price of one cup.
    public func ofCup(leaf : Leaf) : Nat = if (leaf == #oolong) 450 else 350;

    /// The price of a whole order.
    public func ofOrder(order : Order) : Nat = order.cups * ofCup(order.leaf);
  };
};
