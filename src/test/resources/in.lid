# A lid slides over the exported fluid, as the export's comments say to move it.
units {{#is-dpd}}lj{{/is-dpd}}{{^is-dpd}}si{{/is-dpd}}
dimension 2
boundary p f p
atom_style {{style}}
atom_modify map array
newton {{newton}}
lattice sq {{lattice}} origin 0.5 0.5 0
region cell block 0 12 -5 15 -0.5 0.5
create_box {{types}} cell
create_atoms {{type}} box
region below block INF INF INF 0 INF INF
region above block INF INF 10 INF INF INF
set region below type {{floor}}
set region above type {{lid}}
group liquid type {{type}}
group lid region above
group solid subtract all liquid
mass * 1
{{hybrid}}
include in.fluid
velocity lid set {{speed}} 0 0 units box
{{fixes}}
fix flat all enforce2d
compute mean liquid reduce ave vx
variable out atom y/ylat<-2||y/ylat>12
compute out liquid reduce sum v_out
fix mean all ave/time 1 200 400 c_mean c_out
run 400
print "dragged = $(f_mean[1]/{{speed}})"
print "leaked = $(f_mean[2])"
