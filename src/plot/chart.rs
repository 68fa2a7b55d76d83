//! What every plot on axes shares: a grid, the data, a legend where there is room, and labels.

use super::axes::{Axes, MARGIN, Plane};
use super::labels::Labels;
use super::legend::{self, Key};
use super::options::Options;
use super::scene::{Rect, Scene, Size};

/// The size of a plot when nobody asks for another.
pub(super) const NATURAL_SIZE: Size = Size { width: 880.0, height: 540.0 };

pub(super) trait Chart {
    /// Whether the data is likely to leave a corner of the frame empty for the legend.
    fn may_leave_a_corner(&self) -> bool;

    /// Draws the data, and tells `labels` what it covers.
    fn draw_data(&self, scene: &mut Scene, axes: &Axes, labels: &mut Labels);

    fn draw_labels(&self, scene: &mut Scene, axes: &Axes, labels: &mut Labels);

    /// Returns `None` if the size is too small.
    fn draw_in(&self, plane: &Plane, keys: &[Key], size: Size, options: &Options) -> Option<Scene> {
        let labelled = |mut scene: Scene, axes: &Axes, mut labels: Labels| {
            if options.has_labels {
                self.draw_labels(&mut scene, axes, &mut labels);
            }
            scene
        };
        if self.may_leave_a_corner() {
            let (mut scene, axes) =
                (Scene::new(size.width, size.height), plane.lay_out(size, MARGIN)?);
            let mut labels = self.draw_frame(&mut scene, &axes);
            if legend::draw_in_corner(&mut scene, keys, axes.frame, &mut labels) {
                return Some(labelled(scene, &axes, labels));
            }
        }
        let mut scene = Scene::new(size.width, size.height);
        let axes = plane.lay_out(size, legend::draw_along_top(&mut scene, keys)?)?;
        let labels = self.draw_frame(&mut scene, &axes);
        Some(labelled(scene, &axes, labels))
    }

    fn draw_frame(&self, scene: &mut Scene, axes: &Axes) -> Labels {
        let right = scene.width - MARGIN / 2.0;
        let mut labels = Labels::within(Rect { bottom: axes.baseline, right, ..axes.frame });
        axes.draw_grid(scene);
        self.draw_data(scene, axes, &mut labels);
        axes.draw(scene);
        labels
    }
}
