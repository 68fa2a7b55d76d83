//! Prints the top of the Stern–Brocot tree, and the way down to one fraction.

use mediant::stern_brocot::Node;
use mediant::{Error, Rational};

const DEPTH: usize = 4;
const WIDTH: usize = 96;

fn main() -> Result<(), Error> {
    for depth in 0..=DEPTH {
        // Each level has twice as many nodes as the one above, so each node gets half the room.
        let room = WIDTH >> depth;
        let centred = |node: Node| format!("{:^room$}", node.value().to_fraction());
        println!("{}", Node::ROOT.level(depth).map(centred).collect::<String>().trim_end());
    }

    println!();
    for node in Node::ROOT.walk(Rational::new(5, 7)?)? {
        let node = node?;
        println!("{} has the path {}", node.value().to_fraction(), node.path());
    }
    Ok(())
}
