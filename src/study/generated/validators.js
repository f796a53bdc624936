// Generated from ../schemas by scripts/validators.mjs. Do not edit.
"use strict";export const validateDefinition=$;const v={$schema:"http://json-schema.org/draft-07/schema#",$id:"definition.json",title:"A dowser study definition",type:"objec\
t",required:["space"],additionalProperties:!1,properties:{name:{type:"string"},space:{description:'the parameters by name, as in { width: { type: "float", low: \
1, high: 9 } }',type:"object",minProperties:1,maxProperties:1e3,propertyNames:{$ref:"#/definitions/name"},additionalProperties:{$ref:"#/definitions/parameter"}},
objectives:{description:'a direction for each metric, as in { cost: "minimize" }',type:"object",minProperties:1,maxProperties:8,propertyNames:{$ref:"#/definitio\
ns/name"},additionalProperties:{if:{type:"object"},then:{type:"object",required:["target"],additionalProperties:!1,properties:{target:{type:"number"}}},else:{description:'\
one of "minimize", "maximize", or a target, as in { target: 7.4 }',enum:["minimize","maximize"]}}},derived:{description:'derived metrics by name, as in { cost: \
{ formula: "0.3 * energy" } }',type:"object",maxProperties:500,propertyNames:{$ref:"#/definitions/name"},additionalProperties:{$ref:"#/definitions/derived"}},constraints:{
description:"limits for each metric, as in { stress: { max: 250 } }",type:"object",maxProperties:200,propertyNames:{$ref:"#/definitions/name"},additionalProperties:{
description:"min, max or both, as in { max: 250 }",type:"object",additionalProperties:!1,properties:{min:{type:"number"},max:{type:"number"}}}},require:{description:'\
a list of conditions, as in ["a + b <= 10"]',type:"array",maxItems:200,items:{type:"string"}},candidates:{description:'a list of at least one design, as in [{ w\
idth: 2, alloy: "steel" }]',type:"array",minItems:1,maxItems:1e6,items:{description:"a value for each parameter, by name",type:"object"}},budget:{description:"a\
 whole number of at least 1, or with a fidelity any cost above 0",type:"number",exclusiveMinimum:0,maximum:1e15},seed:{type:"number"},algorithm:{description:'a \
name, or a name with options, as in { name: "hdea", populationSize: 40 }',type:["string","object"],required:["name"],properties:{name:{type:"string"}}},noise:{description:"\
true, or a standard deviation for each noisy metric, as in { yield: 0.5 }",type:["boolean","object"],additionalProperties:{description:"true, false or a standar\
d deviation",type:["boolean","number"],minimum:0}},units:{description:'a unit for each metric, as in { energy: "kWh" }',type:"object",propertyNames:{$ref:"#/def\
initions/name"},additionalProperties:{type:"string"}},labels:{description:'a label for each metric, as in { eui: "Energy use intensity" }',type:"object",propertyNames:{
$ref:"#/definitions/name"},additionalProperties:{type:"string"}},stop:{description:"any of target, stall and deadline, as in { stall: 40 }",type:"object",additionalProperties:!1,
properties:{target:{type:"number"},stall:{description:"a whole number of trials, at least 1",type:"integer",minimum:1},deadline:{description:'a time such as "20\
30-01-31T18:00:00Z"',type:["string","number"],pattern:"^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$"}}}},definitions:{name:{description:"a name of 1 to 200 char\
acters on one line, other than __proto__",type:"string",pattern:"^(?!__proto__$).{1,200}$"},derived:{description:"{ formula }, { series, reduce } or { series, m\
easured, error }",type:"object",allOf:[{additionalProperties:!1,properties:{formula:{description:'a formula as text, as in "0.3 * energy"',type:"string"},series:{
$ref:"#/definitions/name"},reduce:{enum:["mean","sum","min","max","first","last"]},measured:{description:"a list of at least one number, with null for a gap",type:"\
array",minItems:1,maxItems:1e6,items:{description:"a finite number, or null for a gap",type:["number","null"]}},error:{enum:["rmse","cvrmse","nmbe","mae","max"]},
weights:{description:"a list with a weight for each measured value",type:"array",maxItems:1e6,items:{description:"a number of at least 0",type:["number","null"],
minimum:0}},fittedParameters:{type:"integer",minimum:0}}},{if:{required:["formula"]},then:{additionalProperties:!1,properties:{formula:!0}},else:{if:{required:[
"reduce"]},then:{required:["series"],additionalProperties:!1,properties:{series:{description:"the name of a series that results report"},reduce:!0}},else:{required:[
"series","measured","error"],properties:{series:{description:"the name of a series that results report, or else a formula"},measured:{description:"the data to c\
ompare the series with, or else reduce"},error:{description:'one of "rmse", "cvrmse", "nmbe", "mae", "max"'}}}}}]},value:{description:"text, a finite number, tr\
ue or false",type:["string","number","boolean"]},values:{description:"a list of at least one value",type:"array",minItems:1,maxItems:1e4,items:{$ref:"#/definiti\
ons/value"}},parameter:{description:'a type and its range, as in { type: "float", low: 1, high: 9 }',type:"object",allOf:[{required:["type"],properties:{type:{enum:[
"float","int","choice","ordinal","fixed","fidelity"]},label:{type:"string"},unit:{type:"string"},when:{description:'a condition as text, as in "layers >= 2"',type:"\
string"},otherwise:{$ref:"#/definitions/value"},previously:{$ref:"#/definitions/value"}}},{if:{properties:{type:{enum:["float","int"]}}},then:{required:["low","\
high"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,previously:!0,when:!0,otherwise:!0,low:{type:"number"},high:{type:"number"},step:{description:"\
a number above 0",type:"number",exclusiveMinimum:0},log:{type:"boolean"}}}},{if:{properties:{type:{const:"choice"}}},then:{required:["values"],additionalProperties:!1,
properties:{type:!0,label:!0,unit:!0,previously:!0,when:!0,otherwise:!0,values:{$ref:"#/definitions/values"},descriptors:{description:"a list of numbers for eac\
h value, as in { water: [80.1, 100] }",type:"object",additionalProperties:{description:"a list of at least one number",type:"array",minItems:1,maxItems:1e4,items:{
type:"number"}}}}}},{if:{properties:{type:{const:"ordinal"}}},then:{required:["values"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,previously:!0,
when:!0,otherwise:!0,values:{$ref:"#/definitions/values"},log:{type:"boolean"}}}},{if:{properties:{type:{const:"fidelity"}}},then:{required:["values","costs"],additionalProperties:!1,
properties:{type:!0,label:!0,unit:!0,previously:!0,values:{$ref:"#/definitions/values"},costs:{description:"a list with the cost of a trial at each value, as in\
 [0.1, 1]",type:"array",maxItems:10,items:{description:"a number above 0",type:"number",exclusiveMinimum:0,maximum:1e15}}}}},{if:{properties:{type:{const:"fixed"}}},
then:{required:["value"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,previously:!0,when:!0,otherwise:!0,value:{$ref:"#/definitions/value"}}}}]}}},
Y={description:"a name of 1 to 200 characters on one line, other than __proto__",type:"string",pattern:"^(?!__proto__$).{1,200}$"},Ae=Object.prototype.hasOwnProperty,
_e=new RegExp("^(?!__proto__$).{1,200}$","u"),Ie=new RegExp("^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$","u"),d={description:'a type and its range, as in { ty\
pe: "float", low: 1, high: 9 }',type:"object",allOf:[{required:["type"],properties:{type:{enum:["float","int","choice","ordinal","fixed","fidelity"]},label:{type:"\
string"},unit:{type:"string"},when:{description:'a condition as text, as in "layers >= 2"',type:"string"},otherwise:{$ref:"#/definitions/value"},previously:{$ref:"\
#/definitions/value"}}},{if:{properties:{type:{enum:["float","int"]}}},then:{required:["low","high"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,
previously:!0,when:!0,otherwise:!0,low:{type:"number"},high:{type:"number"},step:{description:"a number above 0",type:"number",exclusiveMinimum:0},log:{type:"bo\
olean"}}}},{if:{properties:{type:{const:"choice"}}},then:{required:["values"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,previously:!0,when:!0,
otherwise:!0,values:{$ref:"#/definitions/values"},descriptors:{description:"a list of numbers for each value, as in { water: [80.1, 100] }",type:"object",additionalProperties:{
description:"a list of at least one number",type:"array",minItems:1,maxItems:1e4,items:{type:"number"}}}}}},{if:{properties:{type:{const:"ordinal"}}},then:{required:[
"values"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,previously:!0,when:!0,otherwise:!0,values:{$ref:"#/definitions/values"},log:{type:"boolea\
n"}}}},{if:{properties:{type:{const:"fidelity"}}},then:{required:["values","costs"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,previously:!0,values:{
$ref:"#/definitions/values"},costs:{description:"a list with the cost of a trial at each value, as in [0.1, 1]",type:"array",maxItems:10,items:{description:"a n\
umber above 0",type:"number",exclusiveMinimum:0,maximum:1e15}}}}},{if:{properties:{type:{const:"fixed"}}},then:{required:["value"],additionalProperties:!1,properties:{
type:!0,label:!0,unit:!0,previously:!0,when:!0,otherwise:!0,value:{$ref:"#/definitions/value"}}}}]},de={description:"text, a finite number, true or false",type:[
"string","number","boolean"]},$e={description:"a list of at least one value",type:"array",minItems:1,maxItems:1e4,items:{$ref:"#/definitions/value"}};function le(r,{
instancePath:t="",parentData:ke,parentDataProperty:be,rootData:oe=r}={}){let s=null,e=0;if(e===0)if(Array.isArray(r)){if(r.length>1e4)return le.errors=[{instancePath:t,
schemaPath:"#/maxItems",keyword:"maxItems",params:{limit:1e4},schema:1e4,parentSchema:$e,data:r}],!1;if(r.length<1)return le.errors=[{instancePath:t,schemaPath:"\
#/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:$e,data:r}],!1;{var n=!0;const w=r.length;for(let x=0;x<w;x++){let Z=r[x];const F=e;if(typeof Z!=
"string"&&!(typeof Z=="number"&&isFinite(Z))&&typeof Z!="boolean")return le.errors=[{instancePath:t+"/"+x,schemaPath:"#/definitions/value/type",keyword:"type",params:{
type:de.type},schema:de.type,parentSchema:de,data:Z}],!1;var n=F===e;if(!n)break}}}else return le.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{
type:"array"},schema:$e.type,parentSchema:$e,data:r}],!1;return le.errors=s,e===0}function C(r,{instancePath:t="",parentData:ke,parentDataProperty:be,rootData:oe=r}={}){
let s=null,e=0;if(!(r&&typeof r=="object"&&!Array.isArray(r)))return C.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:d.
type,parentSchema:d,data:r}],!1;const n=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let D;if(r.type===void 0&&(D="type"))return C.errors=[{instancePath:t,schemaPath:"\
#/allOf/0/required",keyword:"required",params:{missingProperty:D},schema:d.allOf[0].required,parentSchema:d.allOf[0],data:r}],!1;if(r.type!==void 0){let g=r.type;
const P=e;if(!(g==="float"||g==="int"||g==="choice"||g==="ordinal"||g==="fixed"||g==="fidelity"))return C.errors=[{instancePath:t+"/type",schemaPath:"#/allOf/0/\
properties/type/enum",keyword:"enum",params:{allowedValues:d.allOf[0].properties.type.enum},schema:d.allOf[0].properties.type.enum,parentSchema:d.allOf[0].properties.
type,data:g}],!1;var w=P===e}else var w=!0;if(w){if(r.label!==void 0){let g=r.label;const P=e;if(typeof g!="string")return C.errors=[{instancePath:t+"/label",schemaPath:"\
#/allOf/0/properties/label/type",keyword:"type",params:{type:"string"},schema:d.allOf[0].properties.label.type,parentSchema:d.allOf[0].properties.label,data:g}],
!1;var w=P===e}else var w=!0;if(w){if(r.unit!==void 0){let g=r.unit;const P=e;if(typeof g!="string")return C.errors=[{instancePath:t+"/unit",schemaPath:"#/allOf\
/0/properties/unit/type",keyword:"type",params:{type:"string"},schema:d.allOf[0].properties.unit.type,parentSchema:d.allOf[0].properties.unit,data:g}],!1;var w=P===
e}else var w=!0;if(w){if(r.when!==void 0){let g=r.when;const P=e;if(typeof g!="string")return C.errors=[{instancePath:t+"/when",schemaPath:"#/allOf/0/properties\
/when/type",keyword:"type",params:{type:"string"},schema:d.allOf[0].properties.when.type,parentSchema:d.allOf[0].properties.when,data:g}],!1;var w=P===e}else var w=!0;
if(w){if(r.otherwise!==void 0){let g=r.otherwise;const P=e;if(typeof g!="string"&&!(typeof g=="number"&&isFinite(g))&&typeof g!="boolean")return C.errors=[{instancePath:t+
"/otherwise",schemaPath:"#/definitions/value/type",keyword:"type",params:{type:de.type},schema:de.type,parentSchema:de,data:g}],!1;var w=P===e}else var w=!0;if(w)
if(r.previously!==void 0){let g=r.previously;const P=e;if(typeof g!="string"&&!(typeof g=="number"&&isFinite(g))&&typeof g!="boolean")return C.errors=[{instancePath:t+
"/previously",schemaPath:"#/definitions/value/type",keyword:"type",params:{type:de.type},schema:de.type,parentSchema:de,data:g}],!1;var w=P===e}else var w=!0}}}}}
var x=n===e;if(x){const D=e,g=e;let P=!0;const k=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){let p=r.type;if(!(p==="float"||p==="int")){const o={};
s===null?s=[o]:s.push(o),e++}}var Z=k===e;if(e=g,s!==null&&(g?s.length=g:s=null),Z){const p=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let m;if(r.low===void 0&&
(m="low")||r.high===void 0&&(m="high"))return C.errors=[{instancePath:t,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty:m},schema:d.
allOf[1].then.required,parentSchema:d.allOf[1].then,data:r}],!1;{const O=e;for(const i in r)if(!Ae.call(d.allOf[1].then.properties,i)){return C.errors=[{instancePath:t,
schemaPath:"#/allOf/1/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:i},schema:!1,parentSchema:d.allOf[1].then,data:r}],!1;
break}if(O===e){if(r.low!==void 0){let i=r.low;const a=e;if(!(typeof i=="number"&&isFinite(i)))return C.errors=[{instancePath:t+"/low",schemaPath:"#/allOf/1/the\
n/properties/low/type",keyword:"type",params:{type:"number"},schema:d.allOf[1].then.properties.low.type,parentSchema:d.allOf[1].then.properties.low,data:i}],!1;
var F=a===e}else var F=!0;if(F){if(r.high!==void 0){let i=r.high;const a=e;if(!(typeof i=="number"&&isFinite(i)))return C.errors=[{instancePath:t+"/high",schemaPath:"\
#/allOf/1/then/properties/high/type",keyword:"type",params:{type:"number"},schema:d.allOf[1].then.properties.high.type,parentSchema:d.allOf[1].then.properties.high,
data:i}],!1;var F=a===e}else var F=!0;if(F){if(r.step!==void 0){let i=r.step;const a=e;if(e===a)if(typeof i=="number"&&isFinite(i)){if(i<=0||isNaN(i))return C.errors=
[{instancePath:t+"/step",schemaPath:"#/allOf/1/then/properties/step/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:d.
allOf[1].then.properties.step,data:i}],!1}else return C.errors=[{instancePath:t+"/step",schemaPath:"#/allOf/1/then/properties/step/type",keyword:"type",params:{
type:"number"},schema:d.allOf[1].then.properties.step.type,parentSchema:d.allOf[1].then.properties.step,data:i}],!1;var F=a===e}else var F=!0;if(F)if(r.log!==void 0){
let i=r.log;const a=e;if(typeof i!="boolean")return C.errors=[{instancePath:t+"/log",schemaPath:"#/allOf/1/then/properties/log/type",keyword:"type",params:{type:"\
boolean"},schema:d.allOf[1].then.properties.log.type,parentSchema:d.allOf[1].then.properties.log,data:i}],!1;var F=a===e}else var F=!0}}}}}var Z=p===e;P=Z}if(!P){
const p={instancePath:t,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:"then"},schema:d.allOf[1].if,parentSchema:d.allOf[1],data:r};return s===null?
s=[p]:s.push(p),e++,C.errors=s,!1}var x=D===e;if(x){const p=e,o=e;let m=!0;const O=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="cho\
ice"){const a={};s===null?s=[a]:s.push(a),e++}var h=O===e;if(e=o,s!==null&&(o?s.length=o:s=null),h){const a=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let u;
if(r.values===void 0&&(u="values"))return C.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty:u},schema:d.
allOf[2].then.required,parentSchema:d.allOf[2].then,data:r}],!1;{const N=e;for(const f in r)if(!(f==="type"||f==="label"||f==="unit"||f==="previously"||f==="whe\
n"||f==="otherwise"||f==="values"||f==="descriptors")){return C.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/additionalProperties",keyword:"additionalProp\
erties",params:{additionalProperty:f},schema:!1,parentSchema:d.allOf[2].then,data:r}],!1;break}if(N===e){if(r.values!==void 0){const f=e;le(r.values,{instancePath:t+
"/values",parentData:r,parentDataProperty:"values",rootData:oe})||(s=s===null?le.errors:s.concat(le.errors),e=s.length);var _=f===e}else var _=!0;if(_)if(r.descriptors!==
void 0){let f=r.descriptors;const A=e;if(e===A)if(f&&typeof f=="object"&&!Array.isArray(f))for(const ae in f){let z=f[ae];const I=e;if(e===I)if(Array.isArray(z)){
if(z.length>1e4)return C.errors=[{instancePath:t+"/descriptors/"+ae.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/add\
itionalProperties/maxItems",keyword:"maxItems",params:{limit:1e4},schema:1e4,parentSchema:d.allOf[2].then.properties.descriptors.additionalProperties,data:z}],!1;
if(z.length<1)return C.errors=[{instancePath:t+"/descriptors/"+ae.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/addit\
ionalProperties/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:d.allOf[2].then.properties.descriptors.additionalProperties,data:z}],!1;{var L=!0;
const M=z.length;for(let pe=0;pe<M;pe++){let fe=z[pe];const we=e;if(!(typeof fe=="number"&&isFinite(fe)))return C.errors=[{instancePath:t+"/descriptors/"+ae.replace(
/~/g,"~0").replace(/\//g,"~1")+"/"+pe,schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/items/type",keyword:"type",params:{type:"number"},schema:d.
allOf[2].then.properties.descriptors.additionalProperties.items.type,parentSchema:d.allOf[2].then.properties.descriptors.additionalProperties.items,data:fe}],!1;
var L=we===e;if(!L)break}}}else return C.errors=[{instancePath:t+"/descriptors/"+ae.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties\
/descriptors/additionalProperties/type",keyword:"type",params:{type:"array"},schema:d.allOf[2].then.properties.descriptors.additionalProperties.type,parentSchema:d.
allOf[2].then.properties.descriptors.additionalProperties,data:z}],!1;var b=I===e;if(!b)break}else return C.errors=[{instancePath:t+"/descriptors",schemaPath:"#\
/allOf/2/then/properties/descriptors/type",keyword:"type",params:{type:"object"},schema:d.allOf[2].then.properties.descriptors.type,parentSchema:d.allOf[2].then.
properties.descriptors,data:f}],!1;var _=A===e}else var _=!0}}}var h=a===e;m=h}if(!m){const a={instancePath:t,schemaPath:"#/allOf/2/if",keyword:"if",params:{failingKeyword:"\
then"},schema:d.allOf[2].if,parentSchema:d.allOf[2],data:r};return s===null?s=[a]:s.push(a),e++,C.errors=s,!1}var x=p===e;if(x){const a=e,j=e;let u=!0;const N=e;
if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="ordinal"){const A={};s===null?s=[A]:s.push(A),e++}var c=N===e;if(e=j,s!==null&&(j?s.length=
j:s=null),c){const A=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let ae;if(r.values===void 0&&(ae="values"))return C.errors=[{instancePath:t,schemaPath:"#/al\
lOf/3/then/required",keyword:"required",params:{missingProperty:ae},schema:d.allOf[3].then.required,parentSchema:d.allOf[3].then,data:r}],!1;{const z=e;for(const I in r)
if(!(I==="type"||I==="label"||I==="unit"||I==="previously"||I==="when"||I==="otherwise"||I==="values"||I==="log")){return C.errors=[{instancePath:t,schemaPath:"\
#/allOf/3/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:I},schema:!1,parentSchema:d.allOf[3].then,data:r}],!1;break}if(z===
e){if(r.values!==void 0){const I=e;le(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"values",rootData:oe})||(s=s===null?le.errors:s.concat(
le.errors),e=s.length);var q=I===e}else var q=!0;if(q)if(r.log!==void 0){let I=r.log;const M=e;if(typeof I!="boolean")return C.errors=[{instancePath:t+"/log",schemaPath:"\
#/allOf/3/then/properties/log/type",keyword:"type",params:{type:"boolean"},schema:d.allOf[3].then.properties.log.type,parentSchema:d.allOf[3].then.properties.log,
data:I}],!1;var q=M===e}else var q=!0}}}var c=A===e;u=c}if(!u){const A={instancePath:t,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword:"then"},schema:d.
allOf[3].if,parentSchema:d.allOf[3],data:r};return s===null?s=[A]:s.push(A),e++,C.errors=s,!1}var x=a===e;if(x){const A=e,re=e;let ae=!0;const z=e;if(r&&typeof r==
"object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="fidelity"){const M={};s===null?s=[M]:s.push(M),e++}var E=z===e;if(e=re,s!==null&&(re?s.length=re:s=null),
E){const M=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let fe;if(r.values===void 0&&(fe="values")||r.costs===void 0&&(fe="costs"))return C.errors=[{instancePath:t,
schemaPath:"#/allOf/4/then/required",keyword:"required",params:{missingProperty:fe},schema:d.allOf[4].then.required,parentSchema:d.allOf[4].then,data:r}],!1;{const we=e;
for(const X in r)if(!(X==="type"||X==="label"||X==="unit"||X==="previously"||X==="values"||X==="costs")){return C.errors=[{instancePath:t,schemaPath:"#/allOf/4/\
then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:X},schema:!1,parentSchema:d.allOf[4].then,data:r}],!1;break}if(we===e){if(r.
values!==void 0){const X=e;le(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"values",rootData:oe})||(s=s===null?le.errors:s.concat(le.errors),
e=s.length);var G=X===e}else var G=!0;if(G)if(r.costs!==void 0){let X=r.costs;const me=e;if(e===me)if(Array.isArray(X)){if(X.length>10)return C.errors=[{instancePath:t+
"/costs",schemaPath:"#/allOf/4/then/properties/costs/maxItems",keyword:"maxItems",params:{limit:10},schema:10,parentSchema:d.allOf[4].then.properties.costs,data:X}],
!1;{var l=!0;const Oe=X.length;for(let ye=0;ye<Oe;ye++){let R=X[ye];const qe=e;if(e===qe)if(typeof R=="number"&&isFinite(R)){if(R>1e15||isNaN(R))return C.errors=
[{instancePath:t+"/costs/"+ye,schemaPath:"#/allOf/4/then/properties/costs/items/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e15},schema:1e15,parentSchema:d.
allOf[4].then.properties.costs.items,data:R}],!1;if(R<=0||isNaN(R))return C.errors=[{instancePath:t+"/costs/"+ye,schemaPath:"#/allOf/4/then/properties/costs/ite\
ms/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:d.allOf[4].then.properties.costs.items,data:R}],!1}else return C.
errors=[{instancePath:t+"/costs/"+ye,schemaPath:"#/allOf/4/then/properties/costs/items/type",keyword:"type",params:{type:"number"},schema:d.allOf[4].then.properties.
costs.items.type,parentSchema:d.allOf[4].then.properties.costs.items,data:R}],!1;var l=qe===e;if(!l)break}}}else return C.errors=[{instancePath:t+"/costs",schemaPath:"\
#/allOf/4/then/properties/costs/type",keyword:"type",params:{type:"array"},schema:d.allOf[4].then.properties.costs.type,parentSchema:d.allOf[4].then.properties.
costs,data:X}],!1;var G=me===e}else var G=!0}}}var E=M===e;ae=E}if(!ae){const M={instancePath:t,schemaPath:"#/allOf/4/if",keyword:"if",params:{failingKeyword:"t\
hen"},schema:d.allOf[4].if,parentSchema:d.allOf[4],data:r};return s===null?s=[M]:s.push(M),e++,C.errors=s,!1}var x=A===e;if(x){const M=e,pe=e;let fe=!0;const we=e;
if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="fixed"){const me={};s===null?s=[me]:s.push(me),e++}var S=we===e;if(e=pe,s!==null&&(pe?s.
length=pe:s=null),S){const me=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let Oe;if(r.value===void 0&&(Oe="value"))return C.errors=[{instancePath:t,schemaPath:"\
#/allOf/5/then/required",keyword:"required",params:{missingProperty:Oe},schema:d.allOf[5].then.required,parentSchema:d.allOf[5].then,data:r}],!1;{const ye=e;for(const R in r)
if(!(R==="type"||R==="label"||R==="unit"||R==="previously"||R==="when"||R==="otherwise"||R==="value")){return C.errors=[{instancePath:t,schemaPath:"#/allOf/5/th\
en/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:R},schema:!1,parentSchema:d.allOf[5].then,data:r}],!1;break}if(ye===e&&r.value!==
void 0){let R=r.value;if(typeof R!="string"&&!(typeof R=="number"&&isFinite(R))&&typeof R!="boolean")return C.errors=[{instancePath:t+"/value",schemaPath:"#/def\
initions/value/type",keyword:"type",params:{type:de.type},schema:de.type,parentSchema:de,data:R}],!1}}}var S=me===e;fe=S}if(!fe){const me={instancePath:t,schemaPath:"\
#/allOf/5/if",keyword:"if",params:{failingKeyword:"then"},schema:d.allOf[5].if,parentSchema:d.allOf[5],data:r};return s===null?s=[me]:s.push(me),e++,C.errors=s,
!1}var x=M===e}}}}}return C.errors=s,e===0}const H={description:"{ formula }, { series, reduce } or { series, measured, error }",type:"object",allOf:[{additionalProperties:!1,
properties:{formula:{description:'a formula as text, as in "0.3 * energy"',type:"string"},series:{$ref:"#/definitions/name"},reduce:{enum:["mean","sum","min","m\
ax","first","last"]},measured:{description:"a list of at least one number, with null for a gap",type:"array",minItems:1,maxItems:1e6,items:{description:"a finit\
e number, or null for a gap",type:["number","null"]}},error:{enum:["rmse","cvrmse","nmbe","mae","max"]},weights:{description:"a list with a weight for each meas\
ured value",type:"array",maxItems:1e6,items:{description:"a number of at least 0",type:["number","null"],minimum:0}},fittedParameters:{type:"integer",minimum:0}}},
{if:{required:["formula"]},then:{additionalProperties:!1,properties:{formula:!0}},else:{if:{required:["reduce"]},then:{required:["series"],additionalProperties:!1,
properties:{series:{description:"the name of a series that results report"},reduce:!0}},else:{required:["series","measured","error"],properties:{series:{description:"\
the name of a series that results report, or else a formula"},measured:{description:"the data to compare the series with, or else reduce"},error:{description:'o\
ne of "rmse", "cvrmse", "nmbe", "mae", "max"'}}}}}]};function se(r,{instancePath:t="",parentData:ke,parentDataProperty:be,rootData:oe=r}={}){let s=null,e=0;if(!(r&&
typeof r=="object"&&!Array.isArray(r)))return se.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:H.type,parentSchema:H,
data:r}],!1;const n=e;if(r&&typeof r=="object"&&!Array.isArray(r)){const L=e;for(const b in r)if(!(b==="formula"||b==="series"||b==="reduce"||b==="measured"||b===
"error"||b==="weights"||b==="fittedParameters")){return se.errors=[{instancePath:t,schemaPath:"#/allOf/0/additionalProperties",keyword:"additionalProperties",params:{
additionalProperty:b},schema:!1,parentSchema:H.allOf[0],data:r}],!1;break}if(L===e){if(r.formula!==void 0){let b=r.formula;const c=e;if(typeof b!="string")return se.
errors=[{instancePath:t+"/formula",schemaPath:"#/allOf/0/properties/formula/type",keyword:"type",params:{type:"string"},schema:H.allOf[0].properties.formula.type,
parentSchema:H.allOf[0].properties.formula,data:b}],!1;var w=c===e}else var w=!0;if(w){if(r.series!==void 0){let b=r.series;const c=e;if(e===e)if(typeof b=="str\
ing"){if(!_e.test(b))return se.errors=[{instancePath:t+"/series",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,2\
00}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Y,data:b}],!1}else return se.errors=[{instancePath:t+"/series",schemaPath:"#/definitions/name/type",keyword:"\
type",params:{type:"string"},schema:Y.type,parentSchema:Y,data:b}],!1;var w=c===e}else var w=!0;if(w){if(r.reduce!==void 0){let b=r.reduce;const c=e;if(!(b==="m\
ean"||b==="sum"||b==="min"||b==="max"||b==="first"||b==="last"))return se.errors=[{instancePath:t+"/reduce",schemaPath:"#/allOf/0/properties/reduce/enum",keyword:"\
enum",params:{allowedValues:H.allOf[0].properties.reduce.enum},schema:H.allOf[0].properties.reduce.enum,parentSchema:H.allOf[0].properties.reduce,data:b}],!1;var w=c===
e}else var w=!0;if(w){if(r.measured!==void 0){let b=r.measured;const c=e;if(e===c)if(Array.isArray(b)){if(b.length>1e6)return se.errors=[{instancePath:t+"/measu\
red",schemaPath:"#/allOf/0/properties/measured/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:H.allOf[0].properties.measured,data:b}],!1;
if(b.length<1)return se.errors=[{instancePath:t+"/measured",schemaPath:"#/allOf/0/properties/measured/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:H.
allOf[0].properties.measured,data:b}],!1;{var x=!0;const E=b.length;for(let G=0;G<E;G++){let l=b[G];const S=e;if(!(typeof l=="number"&&isFinite(l))&&l!==null)return se.
errors=[{instancePath:t+"/measured/"+G,schemaPath:"#/allOf/0/properties/measured/items/type",keyword:"type",params:{type:H.allOf[0].properties.measured.items.type},
schema:H.allOf[0].properties.measured.items.type,parentSchema:H.allOf[0].properties.measured.items,data:l}],!1;var x=S===e;if(!x)break}}}else return se.errors=[
{instancePath:t+"/measured",schemaPath:"#/allOf/0/properties/measured/type",keyword:"type",params:{type:"array"},schema:H.allOf[0].properties.measured.type,parentSchema:H.
allOf[0].properties.measured,data:b}],!1;var w=c===e}else var w=!0;if(w){if(r.error!==void 0){let b=r.error;const c=e;if(!(b==="rmse"||b==="cvrmse"||b==="nmbe"||
b==="mae"||b==="max"))return se.errors=[{instancePath:t+"/error",schemaPath:"#/allOf/0/properties/error/enum",keyword:"enum",params:{allowedValues:H.allOf[0].properties.
error.enum},schema:H.allOf[0].properties.error.enum,parentSchema:H.allOf[0].properties.error,data:b}],!1;var w=c===e}else var w=!0;if(w){if(r.weights!==void 0){
let b=r.weights;const c=e;if(e===c)if(Array.isArray(b)){if(b.length>1e6)return se.errors=[{instancePath:t+"/weights",schemaPath:"#/allOf/0/properties/weights/ma\
xItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:H.allOf[0].properties.weights,data:b}],!1;{var Z=!0;const E=b.length;for(let G=0;G<E;G++){
let l=b[G];const S=e;if(!(typeof l=="number"&&isFinite(l))&&l!==null)return se.errors=[{instancePath:t+"/weights/"+G,schemaPath:"#/allOf/0/properties/weights/it\
ems/type",keyword:"type",params:{type:H.allOf[0].properties.weights.items.type},schema:H.allOf[0].properties.weights.items.type,parentSchema:H.allOf[0].properties.
weights.items,data:l}],!1;if(e===S&&typeof l=="number"&&isFinite(l)&&(l<0||isNaN(l)))return se.errors=[{instancePath:t+"/weights/"+G,schemaPath:"#/allOf/0/prope\
rties/weights/items/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:H.allOf[0].properties.weights.items,data:l}],!1;var Z=S===
e;if(!Z)break}}}else return se.errors=[{instancePath:t+"/weights",schemaPath:"#/allOf/0/properties/weights/type",keyword:"type",params:{type:"array"},schema:H.allOf[0].
properties.weights.type,parentSchema:H.allOf[0].properties.weights,data:b}],!1;var w=c===e}else var w=!0;if(w)if(r.fittedParameters!==void 0){let b=r.fittedParameters;
const c=e;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b)))return se.errors=[{instancePath:t+"/fittedParameters",schemaPath:"#/allOf/0/properties/fitted\
Parameters/type",keyword:"type",params:{type:"integer"},schema:H.allOf[0].properties.fittedParameters.type,parentSchema:H.allOf[0].properties.fittedParameters,data:b}],
!1;if(e===c&&typeof b=="number"&&isFinite(b)&&(b<0||isNaN(b)))return se.errors=[{instancePath:t+"/fittedParameters",schemaPath:"#/allOf/0/properties/fittedParam\
eters/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:H.allOf[0].properties.fittedParameters,data:b}],!1;var w=c===e}else var w=!0}}}}}}}
var F=n===e;if(F){const L=e,b=e;let c=!0;const q=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let l;if(r.formula===void 0&&(l="formula")){const S={};s===null?
s=[S]:s.push(S),e++}}var h=q===e;e=b,s!==null&&(b?s.length=b:s=null);let E;if(h){const l=e;if(r&&typeof r=="object"&&!Array.isArray(r)){for(const D in r)if(D!==
"formula"){return se.errors=[{instancePath:t,schemaPath:"#/allOf/1/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:D},schema:!1,
parentSchema:H.allOf[1].then,data:r}],!1;break}}var h=l===e;c=h,E="then"}else{const l=e,S=e;let D=!0;const g=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let y;
if(r.reduce===void 0&&(y="reduce")){const p={};s===null?s=[p]:s.push(p),e++}}var _=g===e;e=S,s!==null&&(S?s.length=S:s=null);let P;if(_){const y=e;if(r&&typeof r==
"object"&&!Array.isArray(r)){let o;if(r.series===void 0&&(o="series"))return se.errors=[{instancePath:t,schemaPath:"#/allOf/1/else/then/required",keyword:"requi\
red",params:{missingProperty:o},schema:H.allOf[1].else.then.required,parentSchema:H.allOf[1].else.then,data:r}],!1;for(const m in r)if(!(m==="series"||m==="redu\
ce")){return se.errors=[{instancePath:t,schemaPath:"#/allOf/1/else/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:m},schema:!1,
parentSchema:H.allOf[1].else.then,data:r}],!1;break}}var _=y===e;D=_,P="then"}else{const y=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let o;if(r.series===void 0&&
(o="series")||r.measured===void 0&&(o="measured")||r.error===void 0&&(o="error"))return se.errors=[{instancePath:t,schemaPath:"#/allOf/1/else/else/required",keyword:"\
required",params:{missingProperty:o},schema:H.allOf[1].else.else.required,parentSchema:H.allOf[1].else.else,data:r}],!1}var _=y===e;D=_,P="else"}if(!D){const y={
instancePath:t,schemaPath:"#/allOf/1/else/if",keyword:"if",params:{failingKeyword:P},schema:H.allOf[1].else.if,parentSchema:H.allOf[1].else,data:r};return s===null?
s=[y]:s.push(y),e++,se.errors=s,!1}var h=l===e;c=h,E="else"}if(!c){const l={instancePath:t,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:E},schema:H.
allOf[1].if,parentSchema:H.allOf[1],data:r};return s===null?s=[l]:s.push(l),e++,se.errors=s,!1}var F=L===e}return se.errors=s,e===0}function $(r,{instancePath:t="",
parentData:ke,parentDataProperty:be,rootData:oe=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let y;if(r.space===void 0&&(y="space"))
return $.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:y},schema:v.required,parentSchema:v,data:r}],!1;{const p=e;for(const o in r)
if(!Ae.call(v.properties,o)){return $.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:o},schema:!1,
parentSchema:v,data:r}],!1;break}if(p===e){if(r.name!==void 0){let o=r.name;const m=e;if(typeof o!="string")return $.errors=[{instancePath:t+"/name",schemaPath:"\
#/properties/name/type",keyword:"type",params:{type:"string"},schema:v.properties.name.type,parentSchema:v.properties.name,data:o}],!1;var n=m===e}else var n=!0;
if(n){if(r.space!==void 0){let o=r.space;const m=e;if(e===m)if(o&&typeof o=="object"&&!Array.isArray(o)){if(Object.keys(o).length>1e3)return $.errors=[{instancePath:t+
"/space",schemaPath:"#/properties/space/maxProperties",keyword:"maxProperties",params:{limit:1e3},schema:1e3,parentSchema:v.properties.space,data:o}],!1;if(Object.
keys(o).length<1)return $.errors=[{instancePath:t+"/space",schemaPath:"#/properties/space/minProperties",keyword:"minProperties",params:{limit:1},schema:1,parentSchema:v.
properties.space,data:o}],!1;for(const i in o){const a=e;if(e===e)if(typeof i=="string"){if(!_e.test(i)){const u={instancePath:t+"/space",schemaPath:"#/definiti\
ons/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Y,data:i,propertyName:i};s===null?
s=[u]:s.push(u),e++}}else{const u={instancePath:t+"/space",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Y.type,parentSchema:Y,
data:i,propertyName:i};s===null?s=[u]:s.push(u),e++}var w=a===e;if(!w){const u={instancePath:t+"/space",schemaPath:"#/properties/space/propertyNames",keyword:"p\
ropertyNames",params:{propertyName:i},schema:v.properties.space.propertyNames,parentSchema:v.properties.space,data:o};return s===null?s=[u]:s.push(u),e++,$.errors=
s,!1;break}}if(w)for(const i in o){const a=e;C(o[i],{instancePath:t+"/space/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),parentData:o,parentDataProperty:i,rootData:oe})||
(s=s===null?C.errors:s.concat(C.errors),e=s.length);var x=a===e;if(!x)break}}else return $.errors=[{instancePath:t+"/space",schemaPath:"#/properties/space/type",
keyword:"type",params:{type:"object"},schema:v.properties.space.type,parentSchema:v.properties.space,data:o}],!1;var n=m===e}else var n=!0;if(n){if(r.objectives!==
void 0){let o=r.objectives;const m=e;if(e===m)if(o&&typeof o=="object"&&!Array.isArray(o)){if(Object.keys(o).length>8)return $.errors=[{instancePath:t+"/objecti\
ves",schemaPath:"#/properties/objectives/maxProperties",keyword:"maxProperties",params:{limit:8},schema:8,parentSchema:v.properties.objectives,data:o}],!1;if(Object.
keys(o).length<1)return $.errors=[{instancePath:t+"/objectives",schemaPath:"#/properties/objectives/minProperties",keyword:"minProperties",params:{limit:1},schema:1,
parentSchema:v.properties.objectives,data:o}],!1;for(const i in o){const a=e;if(e===e)if(typeof i=="string"){if(!_e.test(i)){const u={instancePath:t+"/objective\
s",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Y,data:i,
propertyName:i};s===null?s=[u]:s.push(u),e++}}else{const u={instancePath:t+"/objectives",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"strin\
g"},schema:Y.type,parentSchema:Y,data:i,propertyName:i};s===null?s=[u]:s.push(u),e++}var Z=a===e;if(!Z){const u={instancePath:t+"/objectives",schemaPath:"#/prop\
erties/objectives/propertyNames",keyword:"propertyNames",params:{propertyName:i},schema:v.properties.objectives.propertyNames,parentSchema:v.properties.objectives,
data:o};return s===null?s=[u]:s.push(u),e++,$.errors=s,!1;break}}if(Z)for(const i in o){let a=o[i];const j=e,u=e;let N=!0;const f=e;if(!(a&&typeof a=="object"&&
!Array.isArray(a))){const re={};s===null?s=[re]:s.push(re),e++}var F=f===e;e=u,s!==null&&(u?s.length=u:s=null);let A;if(F){const re=e;if(e===re)if(a&&typeof a==
"object"&&!Array.isArray(a)){let z;if(a.target===void 0&&(z="target"))return $.errors=[{instancePath:t+"/objectives/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"\
#/properties/objectives/additionalProperties/then/required",keyword:"required",params:{missingProperty:z},schema:v.properties.objectives.additionalProperties.then.
required,parentSchema:v.properties.objectives.additionalProperties.then,data:a}],!1;{const I=e;for(const M in a)if(M!=="target"){return $.errors=[{instancePath:t+
"/objectives/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/then/additionalProperties",keyword:"additionalP\
roperties",params:{additionalProperty:M},schema:!1,parentSchema:v.properties.objectives.additionalProperties.then,data:a}],!1;break}if(I===e&&a.target!==void 0){
let M=a.target;if(!(typeof M=="number"&&isFinite(M)))return $.errors=[{instancePath:t+"/objectives/"+i.replace(/~/g,"~0").replace(/\//g,"~1")+"/target",schemaPath:"\
#/properties/objectives/additionalProperties/then/properties/target/type",keyword:"type",params:{type:"number"},schema:v.properties.objectives.additionalProperties.
then.properties.target.type,parentSchema:v.properties.objectives.additionalProperties.then.properties.target,data:M}],!1}}}else return $.errors=[{instancePath:t+
"/objectives/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/then/type",keyword:"type",params:{type:"object"},
schema:v.properties.objectives.additionalProperties.then.type,parentSchema:v.properties.objectives.additionalProperties.then,data:a}],!1;var F=re===e;N=F,A="the\
n"}else{const re=e;if(!(a==="minimize"||a==="maximize"))return $.errors=[{instancePath:t+"/objectives/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/p\
roperties/objectives/additionalProperties/else/enum",keyword:"enum",params:{allowedValues:v.properties.objectives.additionalProperties.else.enum},schema:v.properties.
objectives.additionalProperties.else.enum,parentSchema:v.properties.objectives.additionalProperties.else,data:a}],!1;var F=re===e;N=F,A="else"}if(!N){const re={
instancePath:t+"/objectives/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/if",keyword:"if",params:{failingKeyword:A},
schema:v.properties.objectives.additionalProperties.if,parentSchema:v.properties.objectives.additionalProperties,data:a};return s===null?s=[re]:s.push(re),e++,$.
errors=s,!1}var h=j===e;if(!h)break}}else return $.errors=[{instancePath:t+"/objectives",schemaPath:"#/properties/objectives/type",keyword:"type",params:{type:"\
object"},schema:v.properties.objectives.type,parentSchema:v.properties.objectives,data:o}],!1;var n=m===e}else var n=!0;if(n){if(r.derived!==void 0){let o=r.derived;
const m=e;if(e===m)if(o&&typeof o=="object"&&!Array.isArray(o)){if(Object.keys(o).length>500)return $.errors=[{instancePath:t+"/derived",schemaPath:"#/propertie\
s/derived/maxProperties",keyword:"maxProperties",params:{limit:500},schema:500,parentSchema:v.properties.derived,data:o}],!1;for(const i in o){const a=e;if(e===
e)if(typeof i=="string"){if(!_e.test(i)){const u={instancePath:t+"/derived",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__pro\
to__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Y,data:i,propertyName:i};s===null?s=[u]:s.push(u),e++}}else{const u={instancePath:t+"/derived",
schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Y.type,parentSchema:Y,data:i,propertyName:i};s===null?s=[u]:s.push(u),e++}var _=a===
e;if(!_){const u={instancePath:t+"/derived",schemaPath:"#/properties/derived/propertyNames",keyword:"propertyNames",params:{propertyName:i},schema:v.properties.
derived.propertyNames,parentSchema:v.properties.derived,data:o};return s===null?s=[u]:s.push(u),e++,$.errors=s,!1;break}}if(_)for(const i in o){const a=e;se(o[i],
{instancePath:t+"/derived/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),parentData:o,parentDataProperty:i,rootData:oe})||(s=s===null?se.errors:s.concat(se.errors),
e=s.length);var L=a===e;if(!L)break}}else return $.errors=[{instancePath:t+"/derived",schemaPath:"#/properties/derived/type",keyword:"type",params:{type:"object"},
schema:v.properties.derived.type,parentSchema:v.properties.derived,data:o}],!1;var n=m===e}else var n=!0;if(n){if(r.constraints!==void 0){let o=r.constraints;const m=e;
if(e===m)if(o&&typeof o=="object"&&!Array.isArray(o)){if(Object.keys(o).length>200)return $.errors=[{instancePath:t+"/constraints",schemaPath:"#/properties/cons\
traints/maxProperties",keyword:"maxProperties",params:{limit:200},schema:200,parentSchema:v.properties.constraints,data:o}],!1;for(const i in o){const a=e;if(e===
e)if(typeof i=="string"){if(!_e.test(i)){const u={instancePath:t+"/constraints",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!_\
_proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Y,data:i,propertyName:i};s===null?s=[u]:s.push(u),e++}}else{const u={instancePath:t+"/const\
raints",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Y.type,parentSchema:Y,data:i,propertyName:i};s===null?s=[u]:s.push(u),
e++}var b=a===e;if(!b){const u={instancePath:t+"/constraints",schemaPath:"#/properties/constraints/propertyNames",keyword:"propertyNames",params:{propertyName:i},
schema:v.properties.constraints.propertyNames,parentSchema:v.properties.constraints,data:o};return s===null?s=[u]:s.push(u),e++,$.errors=s,!1;break}}if(b)for(const i in o){
let a=o[i];const j=e;if(e===j)if(a&&typeof a=="object"&&!Array.isArray(a)){const u=e;for(const N in a)if(!(N==="min"||N==="max")){return $.errors=[{instancePath:t+
"/constraints/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/constraints/additionalProperties/additionalProperties",keyword:"additionalProp\
erties",params:{additionalProperty:N},schema:!1,parentSchema:v.properties.constraints.additionalProperties,data:a}],!1;break}if(u===e){if(a.min!==void 0){let N=a.
min;const f=e;if(!(typeof N=="number"&&isFinite(N)))return $.errors=[{instancePath:t+"/constraints/"+i.replace(/~/g,"~0").replace(/\//g,"~1")+"/min",schemaPath:"\
#/properties/constraints/additionalProperties/properties/min/type",keyword:"type",params:{type:"number"},schema:v.properties.constraints.additionalProperties.properties.
min.type,parentSchema:v.properties.constraints.additionalProperties.properties.min,data:N}],!1;var c=f===e}else var c=!0;if(c)if(a.max!==void 0){let N=a.max;const f=e;
if(!(typeof N=="number"&&isFinite(N)))return $.errors=[{instancePath:t+"/constraints/"+i.replace(/~/g,"~0").replace(/\//g,"~1")+"/max",schemaPath:"#/properties/\
constraints/additionalProperties/properties/max/type",keyword:"type",params:{type:"number"},schema:v.properties.constraints.additionalProperties.properties.max.
type,parentSchema:v.properties.constraints.additionalProperties.properties.max,data:N}],!1;var c=f===e}else var c=!0}}else return $.errors=[{instancePath:t+"/co\
nstraints/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/constraints/additionalProperties/type",keyword:"type",params:{type:"object"},schema:v.
properties.constraints.additionalProperties.type,parentSchema:v.properties.constraints.additionalProperties,data:a}],!1;var q=j===e;if(!q)break}}else return $.errors=
[{instancePath:t+"/constraints",schemaPath:"#/properties/constraints/type",keyword:"type",params:{type:"object"},schema:v.properties.constraints.type,parentSchema:v.
properties.constraints,data:o}],!1;var n=m===e}else var n=!0;if(n){if(r.require!==void 0){let o=r.require;const m=e;if(e===m)if(Array.isArray(o)){if(o.length>200)
return $.errors=[{instancePath:t+"/require",schemaPath:"#/properties/require/maxItems",keyword:"maxItems",params:{limit:200},schema:200,parentSchema:v.properties.
require,data:o}],!1;{var E=!0;const i=o.length;for(let a=0;a<i;a++){let j=o[a];const u=e;if(typeof j!="string")return $.errors=[{instancePath:t+"/require/"+a,schemaPath:"\
#/properties/require/items/type",keyword:"type",params:{type:"string"},schema:v.properties.require.items.type,parentSchema:v.properties.require.items,data:j}],!1;
var E=u===e;if(!E)break}}}else return $.errors=[{instancePath:t+"/require",schemaPath:"#/properties/require/type",keyword:"type",params:{type:"array"},schema:v.
properties.require.type,parentSchema:v.properties.require,data:o}],!1;var n=m===e}else var n=!0;if(n){if(r.candidates!==void 0){let o=r.candidates;const m=e;if(e===
m)if(Array.isArray(o)){if(o.length>1e6)return $.errors=[{instancePath:t+"/candidates",schemaPath:"#/properties/candidates/maxItems",keyword:"maxItems",params:{limit:1e6},
schema:1e6,parentSchema:v.properties.candidates,data:o}],!1;if(o.length<1)return $.errors=[{instancePath:t+"/candidates",schemaPath:"#/properties/candidates/min\
Items",keyword:"minItems",params:{limit:1},schema:1,parentSchema:v.properties.candidates,data:o}],!1;{var G=!0;const i=o.length;for(let a=0;a<i;a++){let j=o[a];
const u=e;if(!(j&&typeof j=="object"&&!Array.isArray(j)))return $.errors=[{instancePath:t+"/candidates/"+a,schemaPath:"#/properties/candidates/items/type",keyword:"\
type",params:{type:"object"},schema:v.properties.candidates.items.type,parentSchema:v.properties.candidates.items,data:j}],!1;var G=u===e;if(!G)break}}}else return $.
errors=[{instancePath:t+"/candidates",schemaPath:"#/properties/candidates/type",keyword:"type",params:{type:"array"},schema:v.properties.candidates.type,parentSchema:v.
properties.candidates,data:o}],!1;var n=m===e}else var n=!0;if(n){if(r.budget!==void 0){let o=r.budget;const m=e;if(e===m)if(typeof o=="number"&&isFinite(o)){if(o>
1e15||isNaN(o))return $.errors=[{instancePath:t+"/budget",schemaPath:"#/properties/budget/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e15},schema:1e15,
parentSchema:v.properties.budget,data:o}],!1;if(o<=0||isNaN(o))return $.errors=[{instancePath:t+"/budget",schemaPath:"#/properties/budget/exclusiveMinimum",keyword:"\
exclusiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:v.properties.budget,data:o}],!1}else return $.errors=[{instancePath:t+"/budget",schemaPath:"\
#/properties/budget/type",keyword:"type",params:{type:"number"},schema:v.properties.budget.type,parentSchema:v.properties.budget,data:o}],!1;var n=m===e}else var n=!0;
if(n){if(r.seed!==void 0){let o=r.seed;const m=e;if(!(typeof o=="number"&&isFinite(o)))return $.errors=[{instancePath:t+"/seed",schemaPath:"#/properties/seed/ty\
pe",keyword:"type",params:{type:"number"},schema:v.properties.seed.type,parentSchema:v.properties.seed,data:o}],!1;var n=m===e}else var n=!0;if(n){if(r.algorithm!==
void 0){let o=r.algorithm;const m=e;if(typeof o!="string"&&!(o&&typeof o=="object"&&!Array.isArray(o)))return $.errors=[{instancePath:t+"/algorithm",schemaPath:"\
#/properties/algorithm/type",keyword:"type",params:{type:v.properties.algorithm.type},schema:v.properties.algorithm.type,parentSchema:v.properties.algorithm,data:o}],
!1;if(e===m&&o&&typeof o=="object"&&!Array.isArray(o)){let i;if(o.name===void 0&&(i="name"))return $.errors=[{instancePath:t+"/algorithm",schemaPath:"#/properti\
es/algorithm/required",keyword:"required",params:{missingProperty:i},schema:v.properties.algorithm.required,parentSchema:v.properties.algorithm,data:o}],!1;if(o.
name!==void 0){let a=o.name;if(typeof a!="string")return $.errors=[{instancePath:t+"/algorithm/name",schemaPath:"#/properties/algorithm/properties/name/type",keyword:"\
type",params:{type:"string"},schema:v.properties.algorithm.properties.name.type,parentSchema:v.properties.algorithm.properties.name,data:a}],!1}}var n=m===e}else
var n=!0;if(n){if(r.noise!==void 0){let o=r.noise;const m=e;if(typeof o!="boolean"&&!(o&&typeof o=="object"&&!Array.isArray(o)))return $.errors=[{instancePath:t+
"/noise",schemaPath:"#/properties/noise/type",keyword:"type",params:{type:v.properties.noise.type},schema:v.properties.noise.type,parentSchema:v.properties.noise,
data:o}],!1;if(e===m&&o&&typeof o=="object"&&!Array.isArray(o))for(const i in o){let a=o[i];const j=e;if(typeof a!="boolean"&&!(typeof a=="number"&&isFinite(a)))
return $.errors=[{instancePath:t+"/noise/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/noise/additionalProperties/type",keyword:"type",params:{
type:v.properties.noise.additionalProperties.type},schema:v.properties.noise.additionalProperties.type,parentSchema:v.properties.noise.additionalProperties,data:a}],
!1;if(e===j&&typeof a=="number"&&isFinite(a)&&(a<0||isNaN(a)))return $.errors=[{instancePath:t+"/noise/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/\
properties/noise/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:v.properties.noise.additionalProperties,
data:a}],!1;var l=j===e;if(!l)break}var n=m===e}else var n=!0;if(n){if(r.units!==void 0){let o=r.units;const m=e;if(e===m)if(o&&typeof o=="object"&&!Array.isArray(
o)){for(const i in o){const a=e;if(e===e)if(typeof i=="string"){if(!_e.test(i)){const u={instancePath:t+"/units",schemaPath:"#/definitions/name/pattern",keyword:"\
pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Y,data:i,propertyName:i};s===null?s=[u]:s.push(u),e++}}else{
const u={instancePath:t+"/units",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Y.type,parentSchema:Y,data:i,propertyName:i};
s===null?s=[u]:s.push(u),e++}var S=a===e;if(!S){const u={instancePath:t+"/units",schemaPath:"#/properties/units/propertyNames",keyword:"propertyNames",params:{propertyName:i},
schema:v.properties.units.propertyNames,parentSchema:v.properties.units,data:o};return s===null?s=[u]:s.push(u),e++,$.errors=s,!1;break}}if(S)for(const i in o){
let a=o[i];const j=e;if(typeof a!="string")return $.errors=[{instancePath:t+"/units/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/units/ad\
ditionalProperties/type",keyword:"type",params:{type:"string"},schema:v.properties.units.additionalProperties.type,parentSchema:v.properties.units.additionalProperties,
data:a}],!1;var D=j===e;if(!D)break}}else return $.errors=[{instancePath:t+"/units",schemaPath:"#/properties/units/type",keyword:"type",params:{type:"object"},schema:v.
properties.units.type,parentSchema:v.properties.units,data:o}],!1;var n=m===e}else var n=!0;if(n){if(r.labels!==void 0){let o=r.labels;const m=e;if(e===m)if(o&&
typeof o=="object"&&!Array.isArray(o)){for(const i in o){const a=e;if(e===e)if(typeof i=="string"){if(!_e.test(i)){const u={instancePath:t+"/labels",schemaPath:"\
#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Y,data:i,propertyName:i};
s===null?s=[u]:s.push(u),e++}}else{const u={instancePath:t+"/labels",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Y.type,parentSchema:Y,
data:i,propertyName:i};s===null?s=[u]:s.push(u),e++}var g=a===e;if(!g){const u={instancePath:t+"/labels",schemaPath:"#/properties/labels/propertyNames",keyword:"\
propertyNames",params:{propertyName:i},schema:v.properties.labels.propertyNames,parentSchema:v.properties.labels,data:o};return s===null?s=[u]:s.push(u),e++,$.errors=
s,!1;break}}if(g)for(const i in o){let a=o[i];const j=e;if(typeof a!="string")return $.errors=[{instancePath:t+"/labels/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),
schemaPath:"#/properties/labels/additionalProperties/type",keyword:"type",params:{type:"string"},schema:v.properties.labels.additionalProperties.type,parentSchema:v.
properties.labels.additionalProperties,data:a}],!1;var P=j===e;if(!P)break}}else return $.errors=[{instancePath:t+"/labels",schemaPath:"#/properties/labels/type",
keyword:"type",params:{type:"object"},schema:v.properties.labels.type,parentSchema:v.properties.labels,data:o}],!1;var n=m===e}else var n=!0;if(n)if(r.stop!==void 0){
let o=r.stop;const m=e;if(e===m)if(o&&typeof o=="object"&&!Array.isArray(o)){const i=e;for(const a in o)if(!(a==="target"||a==="stall"||a==="deadline")){return $.
errors=[{instancePath:t+"/stop",schemaPath:"#/properties/stop/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:a},schema:!1,parentSchema:v.
properties.stop,data:o}],!1;break}if(i===e){if(o.target!==void 0){let a=o.target;const j=e;if(!(typeof a=="number"&&isFinite(a)))return $.errors=[{instancePath:t+
"/stop/target",schemaPath:"#/properties/stop/properties/target/type",keyword:"type",params:{type:"number"},schema:v.properties.stop.properties.target.type,parentSchema:v.
properties.stop.properties.target,data:a}],!1;var k=j===e}else var k=!0;if(k){if(o.stall!==void 0){let a=o.stall;const j=e;if(!(typeof a=="number"&&!(a%1)&&!isNaN(
a)&&isFinite(a)))return $.errors=[{instancePath:t+"/stop/stall",schemaPath:"#/properties/stop/properties/stall/type",keyword:"type",params:{type:"integer"},schema:v.
properties.stop.properties.stall.type,parentSchema:v.properties.stop.properties.stall,data:a}],!1;if(e===j&&typeof a=="number"&&isFinite(a)&&(a<1||isNaN(a)))return $.
errors=[{instancePath:t+"/stop/stall",schemaPath:"#/properties/stop/properties/stall/minimum",keyword:"minimum",params:{comparison:">=",limit:1},schema:1,parentSchema:v.
properties.stop.properties.stall,data:a}],!1;var k=j===e}else var k=!0;if(k)if(o.deadline!==void 0){let a=o.deadline;const j=e;if(typeof a!="string"&&!(typeof a==
"number"&&isFinite(a)))return $.errors=[{instancePath:t+"/stop/deadline",schemaPath:"#/properties/stop/properties/deadline/type",keyword:"type",params:{type:v.properties.
stop.properties.deadline.type},schema:v.properties.stop.properties.deadline.type,parentSchema:v.properties.stop.properties.deadline,data:a}],!1;if(e===j&&typeof a==
"string"&&!Ie.test(a))return $.errors=[{instancePath:t+"/stop/deadline",schemaPath:"#/properties/stop/properties/deadline/pattern",keyword:"pattern",params:{pattern:"\
^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$"},schema:"^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$",parentSchema:v.properties.stop.properties.deadline,data:a}],
!1;var k=j===e}else var k=!0}}}else return $.errors=[{instancePath:t+"/stop",schemaPath:"#/properties/stop/type",keyword:"type",params:{type:"object"},schema:v.
properties.stop.type,parentSchema:v.properties.stop,data:o}],!1;var n=m===e}else var n=!0}}}}}}}}}}}}}}}else return $.errors=[{instancePath:t,schemaPath:"#/type",
keyword:"type",params:{type:"object"},schema:v.type,parentSchema:v,data:r}],!1;return $.errors=s,e===0}export const validateCheckpoint=J;const K={$schema:"http:\
//json-schema.org/draft-07/schema#",$id:"checkpoint.json",title:"A dowser study, as Study.toJSON gives it",type:"object",required:["format","version","definitio\
n","order","trials","queue","search"],additionalProperties:!1,properties:{format:{const:"dowser-study"},version:{$comment:"1 if release 1.0.0 knew all that it h\
olds.",enum:[1,2]},checksum:{$comment:"Of everything but search.state. Remove it after editing by hand.",type:"integer"},definition:{type:"object",allOf:[{$ref:"\
definition.json"}],required:["seed","algorithm"]},candidates:{$ref:"#/definitions/candidates"},order:{$comment:"The order of the definition's keys, which databa\
ses do not keep.",type:"object",required:["space","objectives","constraints"],additionalProperties:!1,properties:{space:{$ref:"#/definitions/names"},objectives:{
$ref:"#/definitions/names"},constraints:{$ref:"#/definitions/names"}}},trials:{type:"array",items:{$ref:"#/definitions/trial"}},queue:{type:"array",items:{$ref:"\
#/definitions/params"}},search:{$ref:"#/definitions/search"},revisions:{$comment:"Each change of the question. needs names what results must report since, and n\
eed not have before.",type:"array",items:{type:"object",required:["at","trials","changes","effects"],additionalProperties:!1,properties:{at:{type:"number"},trials:{
$ref:"#/definitions/count"},changes:{$ref:"#/definitions/names"},effects:{$ref:"#/definitions/names"},needs:{$ref:"#/definitions/names"}}}},formerSpace:{$comment:"\
What a parameter was when it last varied, where it has since lost levels or changed its type.",type:"object",propertyNames:{$ref:"definition.json#/definitions/n\
ame"},additionalProperties:{$ref:"definition.json#/definitions/parameter"}},formerRanges:{$comment:"For each parameter that was made a constant midway, the rang\
e that it had.",type:"object",additionalProperties:{type:"object",required:["low","high"],additionalProperties:!1,properties:{low:{type:"number"},high:{type:"nu\
mber"}}}}},definitions:{names:{type:"array",items:{type:"string"}},candidates:{$comment:"The definition's candidates, a row each. null stands for a value that w\
as left out.",type:"object",required:["names","rows"],additionalProperties:!1,properties:{names:{$ref:"#/definitions/names"},rows:{type:"array",minItems:1,maxItems:1e6,
items:{type:"array",items:{type:["string","number","boolean","null"]}}}}},count:{type:"integer",minimum:0},params:{type:"object",additionalProperties:{type:["st\
ring","number","boolean"]}},metrics:{type:"object",additionalProperties:{type:["number","string"],pattern:"^(NaN|-?Infinity|-0)$"}},series:{$comment:"A short se\
ries is a list. A long one is Base64 of little-endian doubles, in pieces. In a journal, 'as before' is the one that the trial has.",type:"object",additionalProperties:{
type:["array","object","string"],pattern:"^as before$",maxItems:1e6,items:{type:["number","string"],pattern:"^(NaN|-?Infinity|-0)$"},required:["length","packed"],
additionalProperties:!1,properties:{length:{type:"integer",minimum:0,maximum:1e6},packed:{type:"array",items:{type:"string"}}}}},standardErrors:{type:"object",additionalProperties:{
type:"number",minimum:0}},idle:{enum:["waiting","exhausted","algorithm"]},trial:{type:"object",required:["id","state","origin","params"],additionalProperties:!1,
properties:{id:{$ref:"#/definitions/count"},state:{enum:["pending","complete","failed","retracted"]},origin:{enum:["asked","added"]},params:{$ref:"#/definitions\
/params"},suggested:{$ref:"#/definitions/params"},metrics:{$ref:"#/definitions/metrics"},series:{$ref:"#/definitions/series"},partial:{const:!0},reason:{type:"s\
tring"},standardErrors:{$ref:"#/definitions/standardErrors"},notes:{type:"string"},source:{$ref:"definition.json#/definitions/name"},carried:{$comment:"What cha\
nges of the question have done to it. Its params then also hold those that were dropped.",type:"object",additionalProperties:!1,properties:{assumed:{$ref:"#/def\
initions/names"},waivedReason:{type:"string"},wasPartial:{const:!0}}},askedAt:{type:"number"},finishedAt:{type:"number"},sequence:{$comment:"Its place in the or\
der in which results came.",type:"integer",minimum:0}}},search:{type:"object",required:["asks","tickets"],additionalProperties:!1,properties:{idle:{$ref:"#/defi\
nitions/idle"},asks:{$ref:"#/definitions/count"},budget:{$ref:"#/definitions/count"},tickets:{$comment:"For each pending trial: its id, then the algorithm's ids\
 for it.",type:"array",items:{type:"array",minItems:2,items:{type:"number"}}},state:{$comment:"The algorithm's own. Where it is absent or unusable, it is rebuil\
t from the trials. It lies under the key atConstants if some trials were made at other values of a constant."}}}}},Q={type:"array",items:{type:"string"}},ie={type:"\
object",additionalProperties:{type:["string","number","boolean"]}},ce={type:"integer",minimum:0},te={$comment:"The definition's candidates, a row each. null sta\
nds for a value that was left out.",type:"object",required:["names","rows"],additionalProperties:!1,properties:{names:{$ref:"#/definitions/names"},rows:{type:"a\
rray",minItems:1,maxItems:1e6,items:{type:"array",items:{type:["string","number","boolean","null"]}}}}};function ue(r,{instancePath:t="",parentData:ke,parentDataProperty:be,
rootData:oe=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let F;if(r.names===void 0&&(F="names")||r.rows===void 0&&(F="rows"))return ue.
errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:F},schema:te.required,parentSchema:te,data:r}],!1;{const h=e;for(const _ in r)
if(!(_==="names"||_==="rows")){return ue.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:_},
schema:!1,parentSchema:te,data:r}],!1;break}if(h===e){if(r.names!==void 0){let _=r.names;const L=e;if(e===e)if(Array.isArray(_)){var n=!0;const c=_.length;for(let q=0;q<
c;q++){let E=_[q];const G=e;if(typeof E!="string")return ue.errors=[{instancePath:t+"/names/"+q,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{
type:"string"},schema:Q.items.type,parentSchema:Q.items,data:E}],!1;var n=G===e;if(!n)break}}else return ue.errors=[{instancePath:t+"/names",schemaPath:"#/defin\
itions/names/type",keyword:"type",params:{type:"array"},schema:Q.type,parentSchema:Q,data:_}],!1;var w=L===e}else var w=!0;if(w)if(r.rows!==void 0){let _=r.rows;
const L=e;if(e===L)if(Array.isArray(_)){if(_.length>1e6)return ue.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/maxItems",keyword:"maxItems",params:{
limit:1e6},schema:1e6,parentSchema:te.properties.rows,data:_}],!1;if(_.length<1)return ue.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/minItems",
keyword:"minItems",params:{limit:1},schema:1,parentSchema:te.properties.rows,data:_}],!1;{var x=!0;const c=_.length;for(let q=0;q<c;q++){let E=_[q];const G=e;if(e===
G)if(Array.isArray(E)){var Z=!0;const S=E.length;for(let D=0;D<S;D++){let g=E[D];const P=e;if(typeof g!="string"&&!(typeof g=="number"&&isFinite(g))&&typeof g!=
"boolean"&&g!==null)return ue.errors=[{instancePath:t+"/rows/"+q+"/"+D,schemaPath:"#/properties/rows/items/items/type",keyword:"type",params:{type:te.properties.
rows.items.items.type},schema:te.properties.rows.items.items.type,parentSchema:te.properties.rows.items.items,data:g}],!1;var Z=P===e;if(!Z)break}}else return ue.
errors=[{instancePath:t+"/rows/"+q,schemaPath:"#/properties/rows/items/type",keyword:"type",params:{type:"array"},schema:te.properties.rows.items.type,parentSchema:te.
properties.rows.items,data:E}],!1;var x=G===e;if(!x)break}}}else return ue.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/type",keyword:"type",params:{
type:"array"},schema:te.properties.rows.type,parentSchema:te.properties.rows,data:_}],!1;var w=L===e}else var w=!0}}}else return ue.errors=[{instancePath:t,schemaPath:"\
#/type",keyword:"type",params:{type:"object"},schema:te.type,parentSchema:te,data:r}],!1;return ue.errors=s,e===0}const ee={type:"object",required:["id","state",
"origin","params"],additionalProperties:!1,properties:{id:{$ref:"#/definitions/count"},state:{enum:["pending","complete","failed","retracted"]},origin:{enum:["a\
sked","added"]},params:{$ref:"#/definitions/params"},suggested:{$ref:"#/definitions/params"},metrics:{$ref:"#/definitions/metrics"},series:{$ref:"#/definitions/\
series"},partial:{const:!0},reason:{type:"string"},standardErrors:{$ref:"#/definitions/standardErrors"},notes:{type:"string"},source:{$ref:"definition.json#/def\
initions/name"},carried:{$comment:"What changes of the question have done to it. Its params then also hold those that were dropped.",type:"object",additionalProperties:!1,
properties:{assumed:{$ref:"#/definitions/names"},waivedReason:{type:"string"},wasPartial:{const:!0}}},askedAt:{type:"number"},finishedAt:{type:"number"},sequence:{
$comment:"Its place in the order in which results came.",type:"integer",minimum:0}}},ge={type:"object",additionalProperties:{type:["number","string"],pattern:"^\
(NaN|-?Infinity|-0)$"}},W={$comment:"A short series is a list. A long one is Base64 of little-endian doubles, in pieces. In a journal, 'as before' is the one th\
at the trial has.",type:"object",additionalProperties:{type:["array","object","string"],pattern:"^as before$",maxItems:1e6,items:{type:["number","string"],pattern:"\
^(NaN|-?Infinity|-0)$"},required:["length","packed"],additionalProperties:!1,properties:{length:{type:"integer",minimum:0,maximum:1e6},packed:{type:"array",items:{
type:"string"}}}}},Se={type:"object",additionalProperties:{type:"number",minimum:0}},Ne=new RegExp("^(NaN|-?Infinity|-0)$","u"),xe=new RegExp("^as before$","u");
function V(r,{instancePath:t="",parentData:ke,parentDataProperty:be,rootData:oe=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let E;
if(r.id===void 0&&(E="id")||r.state===void 0&&(E="state")||r.origin===void 0&&(E="origin")||r.params===void 0&&(E="params"))return V.errors=[{instancePath:t,schemaPath:"\
#/required",keyword:"required",params:{missingProperty:E},schema:ee.required,parentSchema:ee,data:r}],!1;{const G=e;for(const l in r)if(!Ae.call(ee.properties,l)){
return V.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:l},schema:!1,parentSchema:ee,data:r}],
!1;break}if(G===e){if(r.id!==void 0){let l=r.id;const S=e,D=e;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l)))return V.errors=[{instancePath:t+"/id",schemaPath:"\
#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ce.type,parentSchema:ce,data:l}],!1;if(e===D&&typeof l=="number"&&isFinite(l)&&(l<0||isNaN(
l)))return V.errors=[{instancePath:t+"/id",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ce,
data:l}],!1;var n=S===e}else var n=!0;if(n){if(r.state!==void 0){let l=r.state;const S=e;if(!(l==="pending"||l==="complete"||l==="failed"||l==="retracted"))return V.
errors=[{instancePath:t+"/state",schemaPath:"#/properties/state/enum",keyword:"enum",params:{allowedValues:ee.properties.state.enum},schema:ee.properties.state.
enum,parentSchema:ee.properties.state,data:l}],!1;var n=S===e}else var n=!0;if(n){if(r.origin!==void 0){let l=r.origin;const S=e;if(!(l==="asked"||l==="added"))
return V.errors=[{instancePath:t+"/origin",schemaPath:"#/properties/origin/enum",keyword:"enum",params:{allowedValues:ee.properties.origin.enum},schema:ee.properties.
origin.enum,parentSchema:ee.properties.origin,data:l}],!1;var n=S===e}else var n=!0;if(n){if(r.params!==void 0){let l=r.params;const S=e;if(e===e)if(l&&typeof l==
"object"&&!Array.isArray(l))for(const P in l){let k=l[P];const y=e;if(typeof k!="string"&&!(typeof k=="number"&&isFinite(k))&&typeof k!="boolean")return V.errors=
[{instancePath:t+"/params/"+P.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalProperties/type",keyword:"type",params:{type:ie.
additionalProperties.type},schema:ie.additionalProperties.type,parentSchema:ie.additionalProperties,data:k}],!1;var w=y===e;if(!w)break}else return V.errors=[{instancePath:t+
"/params",schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"object"},schema:ie.type,parentSchema:ie,data:l}],!1;var n=S===e}else var n=!0;if(n){
if(r.suggested!==void 0){let l=r.suggested;const S=e;if(e===e)if(l&&typeof l=="object"&&!Array.isArray(l))for(const P in l){let k=l[P];const y=e;if(typeof k!="s\
tring"&&!(typeof k=="number"&&isFinite(k))&&typeof k!="boolean")return V.errors=[{instancePath:t+"/suggested/"+P.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"\
#/definitions/params/additionalProperties/type",keyword:"type",params:{type:ie.additionalProperties.type},schema:ie.additionalProperties.type,parentSchema:ie.additionalProperties,
data:k}],!1;var x=y===e;if(!x)break}else return V.errors=[{instancePath:t+"/suggested",schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"objec\
t"},schema:ie.type,parentSchema:ie,data:l}],!1;var n=S===e}else var n=!0;if(n){if(r.metrics!==void 0){let l=r.metrics;const S=e;if(e===e)if(l&&typeof l=="object"&&
!Array.isArray(l))for(const P in l){let k=l[P];const y=e;if(!(typeof k=="number"&&isFinite(k))&&typeof k!="string")return V.errors=[{instancePath:t+"/metrics/"+
P.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/metrics/additionalProperties/type",keyword:"type",params:{type:ge.additionalProperties.type},
schema:ge.additionalProperties.type,parentSchema:ge.additionalProperties,data:k}],!1;if(e===y&&typeof k=="string"&&!Ne.test(k))return V.errors=[{instancePath:t+
"/metrics/"+P.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/metrics/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?\
Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:ge.additionalProperties,data:k}],!1;var Z=y===e;if(!Z)break}else return V.errors=[{instancePath:t+"/\
metrics",schemaPath:"#/definitions/metrics/type",keyword:"type",params:{type:"object"},schema:ge.type,parentSchema:ge,data:l}],!1;var n=S===e}else var n=!0;if(n){
if(r.series!==void 0){let l=r.series;const S=e;if(e===e)if(l&&typeof l=="object"&&!Array.isArray(l))for(const P in l){let k=l[P];const y=e;if((!k||typeof k!="ob\
ject")&&typeof k!="string")return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/series/additionalPrope\
rties/type",keyword:"type",params:{type:W.additionalProperties.type},schema:W.additionalProperties.type,parentSchema:W.additionalProperties,data:k}],!1;if(e===y){
if(typeof k=="string"&&!xe.test(k))return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/series/additio\
nalProperties/pattern",keyword:"pattern",params:{pattern:"^as before$"},schema:"^as before$",parentSchema:W.additionalProperties,data:k}],!1;if(e===y){if(Array.
isArray(k)){if(k.length>1e6)return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/series/additionalProp\
erties/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:W.additionalProperties,data:k}],!1;{var F=!0;const p=k.length;for(let o=0;o<p;o++){
let m=k[o];const O=e;if(!(typeof m=="number"&&isFinite(m))&&typeof m!="string")return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").replace(/\//g,"~\
1")+"/"+o,schemaPath:"#/definitions/series/additionalProperties/items/type",keyword:"type",params:{type:W.additionalProperties.items.type},schema:W.additionalProperties.
items.type,parentSchema:W.additionalProperties.items,data:m}],!1;if(e===O&&typeof m=="string"&&!Ne.test(m))return V.errors=[{instancePath:t+"/series/"+P.replace(
/~/g,"~0").replace(/\//g,"~1")+"/"+o,schemaPath:"#/definitions/series/additionalProperties/items/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinity|-0\
)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:W.additionalProperties.items,data:m}],!1;var F=O===e;if(!F)break}}}if(e===y&&k&&typeof k=="object"&&!Array.isArray(
k)){let p;if(k.length===void 0&&(p="length")||k.packed===void 0&&(p="packed"))return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").replace(/\//g,"~1"),
schemaPath:"#/definitions/series/additionalProperties/required",keyword:"required",params:{missingProperty:p},schema:W.additionalProperties.required,parentSchema:W.
additionalProperties,data:k}],!1;{const o=e;for(const m in k)if(!(m==="length"||m==="packed")){return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").
replace(/\//g,"~1"),schemaPath:"#/definitions/series/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:m},schema:!1,
parentSchema:W.additionalProperties,data:k}],!1;break}if(o===e){if(k.length!==void 0){let m=k.length;const O=e;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(
m)))return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"#/definitions/series/additionalProperties/propert\
ies/length/type",keyword:"type",params:{type:"integer"},schema:W.additionalProperties.properties.length.type,parentSchema:W.additionalProperties.properties.length,
data:m}],!1;if(e===O&&typeof m=="number"&&isFinite(m)){if(m>1e6||isNaN(m))return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").replace(/\//g,"~1")+"\
/length",schemaPath:"#/definitions/series/additionalProperties/properties/length/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e6},schema:1e6,parentSchema:W.
additionalProperties.properties.length,data:m}],!1;if(m<0||isNaN(m))return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").replace(/\//g,"~1")+"/lengt\
h",schemaPath:"#/definitions/series/additionalProperties/properties/length/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:W.additionalProperties.
properties.length,data:m}],!1}var h=O===e}else var h=!0;if(h)if(k.packed!==void 0){let m=k.packed;const O=e;if(e===O)if(Array.isArray(m)){var _=!0;const a=m.length;
for(let j=0;j<a;j++){let u=m[j];const N=e;if(typeof u!="string")return V.errors=[{instancePath:t+"/series/"+P.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed/"+
j,schemaPath:"#/definitions/series/additionalProperties/properties/packed/items/type",keyword:"type",params:{type:"string"},schema:W.additionalProperties.properties.
packed.items.type,parentSchema:W.additionalProperties.properties.packed.items,data:u}],!1;var _=N===e;if(!_)break}}else return V.errors=[{instancePath:t+"/serie\
s/"+P.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed",schemaPath:"#/definitions/series/additionalProperties/properties/packed/type",keyword:"type",params:{type:"\
array"},schema:W.additionalProperties.properties.packed.type,parentSchema:W.additionalProperties.properties.packed,data:m}],!1;var h=O===e}else var h=!0}}}}}var L=y===
e;if(!L)break}else return V.errors=[{instancePath:t+"/series",schemaPath:"#/definitions/series/type",keyword:"type",params:{type:"object"},schema:W.type,parentSchema:W,
data:l}],!1;var n=S===e}else var n=!0;if(n){if(r.partial!==void 0){let l=r.partial;const S=e;if(l!==!0)return V.errors=[{instancePath:t+"/partial",schemaPath:"#\
/properties/partial/const",keyword:"const",params:{allowedValue:!0},schema:!0,parentSchema:ee.properties.partial,data:l}],!1;var n=S===e}else var n=!0;if(n){if(r.
reason!==void 0){let l=r.reason;const S=e;if(typeof l!="string")return V.errors=[{instancePath:t+"/reason",schemaPath:"#/properties/reason/type",keyword:"type",
params:{type:"string"},schema:ee.properties.reason.type,parentSchema:ee.properties.reason,data:l}],!1;var n=S===e}else var n=!0;if(n){if(r.standardErrors!==void 0){
let l=r.standardErrors;const S=e;if(e===e)if(l&&typeof l=="object"&&!Array.isArray(l))for(const P in l){let k=l[P];const y=e;if(e===y)if(typeof k=="number"&&isFinite(
k)){if(k<0||isNaN(k))return V.errors=[{instancePath:t+"/standardErrors/"+P.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/standardErrors/addit\
ionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:Se.additionalProperties,data:k}],!1}else return V.errors=[{instancePath:t+
"/standardErrors/"+P.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/standardErrors/additionalProperties/type",keyword:"type",params:{type:"num\
ber"},schema:Se.additionalProperties.type,parentSchema:Se.additionalProperties,data:k}],!1;var b=y===e;if(!b)break}else return V.errors=[{instancePath:t+"/stand\
ardErrors",schemaPath:"#/definitions/standardErrors/type",keyword:"type",params:{type:"object"},schema:Se.type,parentSchema:Se,data:l}],!1;var n=S===e}else var n=!0;
if(n){if(r.notes!==void 0){let l=r.notes;const S=e;if(typeof l!="string")return V.errors=[{instancePath:t+"/notes",schemaPath:"#/properties/notes/type",keyword:"\
type",params:{type:"string"},schema:ee.properties.notes.type,parentSchema:ee.properties.notes,data:l}],!1;var n=S===e}else var n=!0;if(n){if(r.source!==void 0){
let l=r.source;const S=e;if(e===e)if(typeof l=="string"){if(!_e.test(l))return V.errors=[{instancePath:t+"/source",schemaPath:"definition.json#/definitions/name\
/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Y,data:l}],!1}else return V.errors=[{instancePath:t+
"/source",schemaPath:"definition.json#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Y.type,parentSchema:Y,data:l}],!1;var n=S===e}else var n=!0;
if(n){if(r.carried!==void 0){let l=r.carried;const S=e;if(e===S)if(l&&typeof l=="object"&&!Array.isArray(l)){const g=e;for(const P in l)if(!(P==="assumed"||P===
"waivedReason"||P==="wasPartial")){return V.errors=[{instancePath:t+"/carried",schemaPath:"#/properties/carried/additionalProperties",keyword:"additionalPropert\
ies",params:{additionalProperty:P},schema:!1,parentSchema:ee.properties.carried,data:l}],!1;break}if(g===e){if(l.assumed!==void 0){let P=l.assumed;const k=e;if(e===
e)if(Array.isArray(P)){var c=!0;const p=P.length;for(let o=0;o<p;o++){let m=P[o];const O=e;if(typeof m!="string")return V.errors=[{instancePath:t+"/carried/assu\
med/"+o,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:Q.items.type,parentSchema:Q.items,data:m}],!1;var c=O===e;if(!c)
break}}else return V.errors=[{instancePath:t+"/carried/assumed",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:Q.type,parentSchema:Q,
data:P}],!1;var q=k===e}else var q=!0;if(q){if(l.waivedReason!==void 0){let P=l.waivedReason;const k=e;if(typeof P!="string")return V.errors=[{instancePath:t+"/\
carried/waivedReason",schemaPath:"#/properties/carried/properties/waivedReason/type",keyword:"type",params:{type:"string"},schema:ee.properties.carried.properties.
waivedReason.type,parentSchema:ee.properties.carried.properties.waivedReason,data:P}],!1;var q=k===e}else var q=!0;if(q)if(l.wasPartial!==void 0){let P=l.wasPartial;
const k=e;if(P!==!0)return V.errors=[{instancePath:t+"/carried/wasPartial",schemaPath:"#/properties/carried/properties/wasPartial/const",keyword:"const",params:{
allowedValue:!0},schema:!0,parentSchema:ee.properties.carried.properties.wasPartial,data:P}],!1;var q=k===e}else var q=!0}}}else return V.errors=[{instancePath:t+
"/carried",schemaPath:"#/properties/carried/type",keyword:"type",params:{type:"object"},schema:ee.properties.carried.type,parentSchema:ee.properties.carried,data:l}],
!1;var n=S===e}else var n=!0;if(n){if(r.askedAt!==void 0){let l=r.askedAt;const S=e;if(!(typeof l=="number"&&isFinite(l)))return V.errors=[{instancePath:t+"/ask\
edAt",schemaPath:"#/properties/askedAt/type",keyword:"type",params:{type:"number"},schema:ee.properties.askedAt.type,parentSchema:ee.properties.askedAt,data:l}],
!1;var n=S===e}else var n=!0;if(n){if(r.finishedAt!==void 0){let l=r.finishedAt;const S=e;if(!(typeof l=="number"&&isFinite(l)))return V.errors=[{instancePath:t+
"/finishedAt",schemaPath:"#/properties/finishedAt/type",keyword:"type",params:{type:"number"},schema:ee.properties.finishedAt.type,parentSchema:ee.properties.finishedAt,
data:l}],!1;var n=S===e}else var n=!0;if(n)if(r.sequence!==void 0){let l=r.sequence;const S=e;if(!(typeof l=="number"&&!(l%1)&&!isNaN(l)&&isFinite(l)))return V.
errors=[{instancePath:t+"/sequence",schemaPath:"#/properties/sequence/type",keyword:"type",params:{type:"integer"},schema:ee.properties.sequence.type,parentSchema:ee.
properties.sequence,data:l}],!1;if(e===S&&typeof l=="number"&&isFinite(l)&&(l<0||isNaN(l)))return V.errors=[{instancePath:t+"/sequence",schemaPath:"#/properties\
/sequence/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ee.properties.sequence,data:l}],!1;var n=S===e}else var n=!0}}}}}}}}}}}}}}}}}else
return V.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:ee.type,parentSchema:ee,data:r}],!1;return V.errors=s,e===0}const ne={
type:"object",required:["asks","tickets"],additionalProperties:!1,properties:{idle:{$ref:"#/definitions/idle"},asks:{$ref:"#/definitions/count"},budget:{$ref:"#\
/definitions/count"},tickets:{$comment:"For each pending trial: its id, then the algorithm's ids for it.",type:"array",items:{type:"array",minItems:2,items:{type:"\
number"}}},state:{$comment:"The algorithm's own. Where it is absent or unusable, it is rebuilt from the trials. It lies under the key atConstants if some trials\
 were made at other values of a constant."}}},je={enum:["waiting","exhausted","algorithm"]};function he(r,{instancePath:t="",parentData:ke,parentDataProperty:be,
rootData:oe=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let Z;if(r.asks===void 0&&(Z="asks")||r.tickets===void 0&&(Z="tickets"))
return he.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:Z},schema:ne.required,parentSchema:ne,data:r}],!1;{const F=e;
for(const h in r)if(!(h==="idle"||h==="asks"||h==="budget"||h==="tickets"||h==="state")){return he.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:h},schema:!1,parentSchema:ne,data:r}],!1;break}if(F===e){if(r.idle!==void 0){let h=r.idle;const _=e;if(!(h==="w\
aiting"||h==="exhausted"||h==="algorithm"))return he.errors=[{instancePath:t+"/idle",schemaPath:"#/definitions/idle/enum",keyword:"enum",params:{allowedValues:je.
enum},schema:je.enum,parentSchema:je,data:h}],!1;var n=_===e}else var n=!0;if(n){if(r.asks!==void 0){let h=r.asks;const _=e,L=e;if(!(typeof h=="number"&&!(h%1)&&
!isNaN(h)&&isFinite(h)))return he.errors=[{instancePath:t+"/asks",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ce.type,parentSchema:ce,
data:h}],!1;if(e===L&&typeof h=="number"&&isFinite(h)&&(h<0||isNaN(h)))return he.errors=[{instancePath:t+"/asks",schemaPath:"#/definitions/count/minimum",keyword:"\
minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ce,data:h}],!1;var n=_===e}else var n=!0;if(n){if(r.budget!==void 0){let h=r.budget;const _=e,L=e;
if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h)))return he.errors=[{instancePath:t+"/budget",schemaPath:"#/definitions/count/type",keyword:"type",params:{
type:"integer"},schema:ce.type,parentSchema:ce,data:h}],!1;if(e===L&&typeof h=="number"&&isFinite(h)&&(h<0||isNaN(h)))return he.errors=[{instancePath:t+"/budget",
schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ce,data:h}],!1;var n=_===e}else var n=!0;if(n){
if(r.tickets!==void 0){let h=r.tickets;const _=e;if(e===_)if(Array.isArray(h)){var w=!0;const b=h.length;for(let c=0;c<b;c++){let q=h[c];const E=e;if(e===E)if(Array.
isArray(q)){if(q.length<2)return he.errors=[{instancePath:t+"/tickets/"+c,schemaPath:"#/properties/tickets/items/minItems",keyword:"minItems",params:{limit:2},schema:2,
parentSchema:ne.properties.tickets.items,data:q}],!1;{var x=!0;const l=q.length;for(let S=0;S<l;S++){let D=q[S];const g=e;if(!(typeof D=="number"&&isFinite(D)))
return he.errors=[{instancePath:t+"/tickets/"+c+"/"+S,schemaPath:"#/properties/tickets/items/items/type",keyword:"type",params:{type:"number"},schema:ne.properties.
tickets.items.items.type,parentSchema:ne.properties.tickets.items.items,data:D}],!1;var x=g===e;if(!x)break}}}else return he.errors=[{instancePath:t+"/tickets/"+
c,schemaPath:"#/properties/tickets/items/type",keyword:"type",params:{type:"array"},schema:ne.properties.tickets.items.type,parentSchema:ne.properties.tickets.items,
data:q}],!1;var w=E===e;if(!w)break}}else return he.errors=[{instancePath:t+"/tickets",schemaPath:"#/properties/tickets/type",keyword:"type",params:{type:"array"},
schema:ne.properties.tickets.type,parentSchema:ne.properties.tickets,data:h}],!1;var n=_===e}else var n=!0;if(n)if(r.state!==void 0)var n=e===e;else var n=!0}}}}}}else
return he.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:ne.type,parentSchema:ne,data:r}],!1;return he.errors=s,e===0}
function B(r,{instancePath:t="",parentData:ke,parentDataProperty:be,rootData:oe=r}={}){let s=null,e=0;if(!(r&&typeof r=="object"&&!Array.isArray(r)))return B.errors=
[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:d.type,parentSchema:d,data:r}],!1;const n=e;if(r&&typeof r=="object"&&!Array.isArray(
r)){let D;if(r.type===void 0&&(D="type"))return B.errors=[{instancePath:t,schemaPath:"#/allOf/0/required",keyword:"required",params:{missingProperty:D},schema:d.
allOf[0].required,parentSchema:d.allOf[0],data:r}],!1;if(r.type!==void 0){let g=r.type;const P=e;if(!(g==="float"||g==="int"||g==="choice"||g==="ordinal"||g==="\
fixed"||g==="fidelity"))return B.errors=[{instancePath:t+"/type",schemaPath:"#/allOf/0/properties/type/enum",keyword:"enum",params:{allowedValues:d.allOf[0].properties.
type.enum},schema:d.allOf[0].properties.type.enum,parentSchema:d.allOf[0].properties.type,data:g}],!1;var w=P===e}else var w=!0;if(w){if(r.label!==void 0){let g=r.
label;const P=e;if(typeof g!="string")return B.errors=[{instancePath:t+"/label",schemaPath:"#/allOf/0/properties/label/type",keyword:"type",params:{type:"string"},
schema:d.allOf[0].properties.label.type,parentSchema:d.allOf[0].properties.label,data:g}],!1;var w=P===e}else var w=!0;if(w){if(r.unit!==void 0){let g=r.unit;const P=e;
if(typeof g!="string")return B.errors=[{instancePath:t+"/unit",schemaPath:"#/allOf/0/properties/unit/type",keyword:"type",params:{type:"string"},schema:d.allOf[0].
properties.unit.type,parentSchema:d.allOf[0].properties.unit,data:g}],!1;var w=P===e}else var w=!0;if(w){if(r.when!==void 0){let g=r.when;const P=e;if(typeof g!=
"string")return B.errors=[{instancePath:t+"/when",schemaPath:"#/allOf/0/properties/when/type",keyword:"type",params:{type:"string"},schema:d.allOf[0].properties.
when.type,parentSchema:d.allOf[0].properties.when,data:g}],!1;var w=P===e}else var w=!0;if(w){if(r.otherwise!==void 0){let g=r.otherwise;const P=e;if(typeof g!=
"string"&&!(typeof g=="number"&&isFinite(g))&&typeof g!="boolean")return B.errors=[{instancePath:t+"/otherwise",schemaPath:"#/definitions/value/type",keyword:"t\
ype",params:{type:de.type},schema:de.type,parentSchema:de,data:g}],!1;var w=P===e}else var w=!0;if(w)if(r.previously!==void 0){let g=r.previously;const P=e;if(typeof g!=
"string"&&!(typeof g=="number"&&isFinite(g))&&typeof g!="boolean")return B.errors=[{instancePath:t+"/previously",schemaPath:"#/definitions/value/type",keyword:"\
type",params:{type:de.type},schema:de.type,parentSchema:de,data:g}],!1;var w=P===e}else var w=!0}}}}}var x=n===e;if(x){const D=e,g=e;let P=!0;const k=e;if(r&&typeof r==
"object"&&!Array.isArray(r)&&r.type!==void 0){let p=r.type;if(!(p==="float"||p==="int")){const o={};s===null?s=[o]:s.push(o),e++}}var Z=k===e;if(e=g,s!==null&&(g?
s.length=g:s=null),Z){const p=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let m;if(r.low===void 0&&(m="low")||r.high===void 0&&(m="high"))return B.errors=[{instancePath:t,
schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty:m},schema:d.allOf[1].then.required,parentSchema:d.allOf[1].then,data:r}],!1;{const O=e;
for(const i in r)if(!Ae.call(d.allOf[1].then.properties,i)){return B.errors=[{instancePath:t,schemaPath:"#/allOf/1/then/additionalProperties",keyword:"additiona\
lProperties",params:{additionalProperty:i},schema:!1,parentSchema:d.allOf[1].then,data:r}],!1;break}if(O===e){if(r.low!==void 0){let i=r.low;const a=e;if(!(typeof i==
"number"&&isFinite(i)))return B.errors=[{instancePath:t+"/low",schemaPath:"#/allOf/1/then/properties/low/type",keyword:"type",params:{type:"number"},schema:d.allOf[1].
then.properties.low.type,parentSchema:d.allOf[1].then.properties.low,data:i}],!1;var F=a===e}else var F=!0;if(F){if(r.high!==void 0){let i=r.high;const a=e;if(!(typeof i==
"number"&&isFinite(i)))return B.errors=[{instancePath:t+"/high",schemaPath:"#/allOf/1/then/properties/high/type",keyword:"type",params:{type:"number"},schema:d.
allOf[1].then.properties.high.type,parentSchema:d.allOf[1].then.properties.high,data:i}],!1;var F=a===e}else var F=!0;if(F){if(r.step!==void 0){let i=r.step;const a=e;
if(e===a)if(typeof i=="number"&&isFinite(i)){if(i<=0||isNaN(i))return B.errors=[{instancePath:t+"/step",schemaPath:"#/allOf/1/then/properties/step/exclusiveMini\
mum",keyword:"exclusiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:d.allOf[1].then.properties.step,data:i}],!1}else return B.errors=[{instancePath:t+
"/step",schemaPath:"#/allOf/1/then/properties/step/type",keyword:"type",params:{type:"number"},schema:d.allOf[1].then.properties.step.type,parentSchema:d.allOf[1].
then.properties.step,data:i}],!1;var F=a===e}else var F=!0;if(F)if(r.log!==void 0){let i=r.log;const a=e;if(typeof i!="boolean")return B.errors=[{instancePath:t+
"/log",schemaPath:"#/allOf/1/then/properties/log/type",keyword:"type",params:{type:"boolean"},schema:d.allOf[1].then.properties.log.type,parentSchema:d.allOf[1].
then.properties.log,data:i}],!1;var F=a===e}else var F=!0}}}}}var Z=p===e;P=Z}if(!P){const p={instancePath:t,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:"\
then"},schema:d.allOf[1].if,parentSchema:d.allOf[1],data:r};return s===null?s=[p]:s.push(p),e++,B.errors=s,!1}var x=D===e;if(x){const p=e,o=e;let m=!0;const O=e;
if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="choice"){const a={};s===null?s=[a]:s.push(a),e++}var h=O===e;if(e=o,s!==null&&(o?s.length=
o:s=null),h){const a=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let u;if(r.values===void 0&&(u="values"))return B.errors=[{instancePath:t,schemaPath:"#/allO\
f/2/then/required",keyword:"required",params:{missingProperty:u},schema:d.allOf[2].then.required,parentSchema:d.allOf[2].then,data:r}],!1;{const N=e;for(const f in r)
if(!(f==="type"||f==="label"||f==="unit"||f==="previously"||f==="when"||f==="otherwise"||f==="values"||f==="descriptors")){return B.errors=[{instancePath:t,schemaPath:"\
#/allOf/2/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:f},schema:!1,parentSchema:d.allOf[2].then,data:r}],!1;break}if(N===
e){if(r.values!==void 0){const f=e;le(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"values",rootData:oe})||(s=s===null?le.errors:s.concat(
le.errors),e=s.length);var _=f===e}else var _=!0;if(_)if(r.descriptors!==void 0){let f=r.descriptors;const A=e;if(e===A)if(f&&typeof f=="object"&&!Array.isArray(
f))for(const ae in f){let z=f[ae];const I=e;if(e===I)if(Array.isArray(z)){if(z.length>1e4)return B.errors=[{instancePath:t+"/descriptors/"+ae.replace(/~/g,"~0").
replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/maxItems",keyword:"maxItems",params:{limit:1e4},schema:1e4,parentSchema:d.
allOf[2].then.properties.descriptors.additionalProperties,data:z}],!1;if(z.length<1)return B.errors=[{instancePath:t+"/descriptors/"+ae.replace(/~/g,"~0").replace(
/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:d.allOf[2].
then.properties.descriptors.additionalProperties,data:z}],!1;{var L=!0;const M=z.length;for(let pe=0;pe<M;pe++){let fe=z[pe];const we=e;if(!(typeof fe=="number"&&
isFinite(fe)))return B.errors=[{instancePath:t+"/descriptors/"+ae.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+pe,schemaPath:"#/allOf/2/then/properties/descriptor\
s/additionalProperties/items/type",keyword:"type",params:{type:"number"},schema:d.allOf[2].then.properties.descriptors.additionalProperties.items.type,parentSchema:d.
allOf[2].then.properties.descriptors.additionalProperties.items,data:fe}],!1;var L=we===e;if(!L)break}}}else return B.errors=[{instancePath:t+"/descriptors/"+ae.
replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/type",keyword:"type",params:{type:"array"},schema:d.
allOf[2].then.properties.descriptors.additionalProperties.type,parentSchema:d.allOf[2].then.properties.descriptors.additionalProperties,data:z}],!1;var b=I===e;
if(!b)break}else return B.errors=[{instancePath:t+"/descriptors",schemaPath:"#/allOf/2/then/properties/descriptors/type",keyword:"type",params:{type:"object"},schema:d.
allOf[2].then.properties.descriptors.type,parentSchema:d.allOf[2].then.properties.descriptors,data:f}],!1;var _=A===e}else var _=!0}}}var h=a===e;m=h}if(!m){const a={
instancePath:t,schemaPath:"#/allOf/2/if",keyword:"if",params:{failingKeyword:"then"},schema:d.allOf[2].if,parentSchema:d.allOf[2],data:r};return s===null?s=[a]:
s.push(a),e++,B.errors=s,!1}var x=p===e;if(x){const a=e,j=e;let u=!0;const N=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="ordinal"){
const A={};s===null?s=[A]:s.push(A),e++}var c=N===e;if(e=j,s!==null&&(j?s.length=j:s=null),c){const A=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let ae;if(r.
values===void 0&&(ae="values"))return B.errors=[{instancePath:t,schemaPath:"#/allOf/3/then/required",keyword:"required",params:{missingProperty:ae},schema:d.allOf[3].
then.required,parentSchema:d.allOf[3].then,data:r}],!1;{const z=e;for(const I in r)if(!(I==="type"||I==="label"||I==="unit"||I==="previously"||I==="when"||I==="\
otherwise"||I==="values"||I==="log")){return B.errors=[{instancePath:t,schemaPath:"#/allOf/3/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:I},
schema:!1,parentSchema:d.allOf[3].then,data:r}],!1;break}if(z===e){if(r.values!==void 0){const I=e;le(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"\
values",rootData:oe})||(s=s===null?le.errors:s.concat(le.errors),e=s.length);var q=I===e}else var q=!0;if(q)if(r.log!==void 0){let I=r.log;const M=e;if(typeof I!=
"boolean")return B.errors=[{instancePath:t+"/log",schemaPath:"#/allOf/3/then/properties/log/type",keyword:"type",params:{type:"boolean"},schema:d.allOf[3].then.
properties.log.type,parentSchema:d.allOf[3].then.properties.log,data:I}],!1;var q=M===e}else var q=!0}}}var c=A===e;u=c}if(!u){const A={instancePath:t,schemaPath:"\
#/allOf/3/if",keyword:"if",params:{failingKeyword:"then"},schema:d.allOf[3].if,parentSchema:d.allOf[3],data:r};return s===null?s=[A]:s.push(A),e++,B.errors=s,!1}
var x=a===e;if(x){const A=e,re=e;let ae=!0;const z=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="fidelity"){const M={};s===null?s=[M]:
s.push(M),e++}var E=z===e;if(e=re,s!==null&&(re?s.length=re:s=null),E){const M=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let fe;if(r.values===void 0&&(fe="\
values")||r.costs===void 0&&(fe="costs"))return B.errors=[{instancePath:t,schemaPath:"#/allOf/4/then/required",keyword:"required",params:{missingProperty:fe},schema:d.
allOf[4].then.required,parentSchema:d.allOf[4].then,data:r}],!1;{const we=e;for(const X in r)if(!(X==="type"||X==="label"||X==="unit"||X==="previously"||X==="va\
lues"||X==="costs")){return B.errors=[{instancePath:t,schemaPath:"#/allOf/4/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:X},
schema:!1,parentSchema:d.allOf[4].then,data:r}],!1;break}if(we===e){if(r.values!==void 0){const X=e;le(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"\
values",rootData:oe})||(s=s===null?le.errors:s.concat(le.errors),e=s.length);var G=X===e}else var G=!0;if(G)if(r.costs!==void 0){let X=r.costs;const me=e;if(e===
me)if(Array.isArray(X)){if(X.length>10)return B.errors=[{instancePath:t+"/costs",schemaPath:"#/allOf/4/then/properties/costs/maxItems",keyword:"maxItems",params:{
limit:10},schema:10,parentSchema:d.allOf[4].then.properties.costs,data:X}],!1;{var l=!0;const Oe=X.length;for(let ye=0;ye<Oe;ye++){let R=X[ye];const qe=e;if(e===
qe)if(typeof R=="number"&&isFinite(R)){if(R>1e15||isNaN(R))return B.errors=[{instancePath:t+"/costs/"+ye,schemaPath:"#/allOf/4/then/properties/costs/items/maxim\
um",keyword:"maximum",params:{comparison:"<=",limit:1e15},schema:1e15,parentSchema:d.allOf[4].then.properties.costs.items,data:R}],!1;if(R<=0||isNaN(R))return B.
errors=[{instancePath:t+"/costs/"+ye,schemaPath:"#/allOf/4/then/properties/costs/items/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison:">",limit:0},
schema:0,parentSchema:d.allOf[4].then.properties.costs.items,data:R}],!1}else return B.errors=[{instancePath:t+"/costs/"+ye,schemaPath:"#/allOf/4/then/propertie\
s/costs/items/type",keyword:"type",params:{type:"number"},schema:d.allOf[4].then.properties.costs.items.type,parentSchema:d.allOf[4].then.properties.costs.items,
data:R}],!1;var l=qe===e;if(!l)break}}}else return B.errors=[{instancePath:t+"/costs",schemaPath:"#/allOf/4/then/properties/costs/type",keyword:"type",params:{type:"\
array"},schema:d.allOf[4].then.properties.costs.type,parentSchema:d.allOf[4].then.properties.costs,data:X}],!1;var G=me===e}else var G=!0}}}var E=M===e;ae=E}if(!ae){
const M={instancePath:t,schemaPath:"#/allOf/4/if",keyword:"if",params:{failingKeyword:"then"},schema:d.allOf[4].if,parentSchema:d.allOf[4],data:r};return s===null?
s=[M]:s.push(M),e++,B.errors=s,!1}var x=A===e;if(x){const M=e,pe=e;let fe=!0;const we=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="\
fixed"){const me={};s===null?s=[me]:s.push(me),e++}var S=we===e;if(e=pe,s!==null&&(pe?s.length=pe:s=null),S){const me=e;if(r&&typeof r=="object"&&!Array.isArray(
r)){let Oe;if(r.value===void 0&&(Oe="value"))return B.errors=[{instancePath:t,schemaPath:"#/allOf/5/then/required",keyword:"required",params:{missingProperty:Oe},
schema:d.allOf[5].then.required,parentSchema:d.allOf[5].then,data:r}],!1;{const ye=e;for(const R in r)if(!(R==="type"||R==="label"||R==="unit"||R==="previously"||
R==="when"||R==="otherwise"||R==="value")){return B.errors=[{instancePath:t,schemaPath:"#/allOf/5/then/additionalProperties",keyword:"additionalProperties",params:{
additionalProperty:R},schema:!1,parentSchema:d.allOf[5].then,data:r}],!1;break}if(ye===e&&r.value!==void 0){let R=r.value;if(typeof R!="string"&&!(typeof R=="nu\
mber"&&isFinite(R))&&typeof R!="boolean")return B.errors=[{instancePath:t+"/value",schemaPath:"#/definitions/value/type",keyword:"type",params:{type:de.type},schema:de.
type,parentSchema:de,data:R}],!1}}}var S=me===e;fe=S}if(!fe){const me={instancePath:t,schemaPath:"#/allOf/5/if",keyword:"if",params:{failingKeyword:"then"},schema:d.
allOf[5].if,parentSchema:d.allOf[5],data:r};return s===null?s=[me]:s.push(me),e++,B.errors=s,!1}var x=M===e}}}}}return B.errors=s,e===0}function J(r,{instancePath:t="",
parentData:ke,parentDataProperty:be,rootData:oe=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let P;if(r.format===void 0&&(P="form\
at")||r.version===void 0&&(P="version")||r.definition===void 0&&(P="definition")||r.order===void 0&&(P="order")||r.trials===void 0&&(P="trials")||r.queue===void 0&&
(P="queue")||r.search===void 0&&(P="search"))return J.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:P},schema:K.required,
parentSchema:K,data:r}],!1;{const k=e;for(const y in r)if(!Ae.call(K.properties,y)){return J.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:y},schema:!1,parentSchema:K,data:r}],!1;break}if(k===e){if(r.format!==void 0){let y=r.format;const p=e;if(y!=="\
dowser-study")return J.errors=[{instancePath:t+"/format",schemaPath:"#/properties/format/const",keyword:"const",params:{allowedValue:"dowser-study"},schema:"dow\
ser-study",parentSchema:K.properties.format,data:y}],!1;var n=p===e}else var n=!0;if(n){if(r.version!==void 0){let y=r.version;const p=e;if(!(y===1||y===2))return J.
errors=[{instancePath:t+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues:K.properties.version.enum},schema:K.properties.version.
enum,parentSchema:K.properties.version,data:y}],!1;var n=p===e}else var n=!0;if(n){if(r.checksum!==void 0){let y=r.checksum;const p=e;if(!(typeof y=="number"&&!(y%
1)&&!isNaN(y)&&isFinite(y)))return J.errors=[{instancePath:t+"/checksum",schemaPath:"#/properties/checksum/type",keyword:"type",params:{type:"integer"},schema:K.
properties.checksum.type,parentSchema:K.properties.checksum,data:y}],!1;var n=p===e}else var n=!0;if(n){if(r.definition!==void 0){let y=r.definition;const p=e;if($(
y,{instancePath:t+"/definition",parentData:r,parentDataProperty:"definition",rootData:oe})||(s=s===null?$.errors:s.concat($.errors),e=s.length),e===p)if(y&&typeof y==
"object"&&!Array.isArray(y)){let m;if(y.seed===void 0&&(m="seed")||y.algorithm===void 0&&(m="algorithm"))return J.errors=[{instancePath:t+"/definition",schemaPath:"\
#/properties/definition/required",keyword:"required",params:{missingProperty:m},schema:K.properties.definition.required,parentSchema:K.properties.definition,data:y}],
!1}else return J.errors=[{instancePath:t+"/definition",schemaPath:"#/properties/definition/type",keyword:"type",params:{type:"object"},schema:K.properties.definition.
type,parentSchema:K.properties.definition,data:y}],!1;var n=p===e}else var n=!0;if(n){if(r.candidates!==void 0){const y=e;ue(r.candidates,{instancePath:t+"/cand\
idates",parentData:r,parentDataProperty:"candidates",rootData:oe})||(s=s===null?ue.errors:s.concat(ue.errors),e=s.length);var n=y===e}else var n=!0;if(n){if(r.order!==
void 0){let y=r.order;const p=e;if(e===p)if(y&&typeof y=="object"&&!Array.isArray(y)){let m;if(y.space===void 0&&(m="space")||y.objectives===void 0&&(m="objecti\
ves")||y.constraints===void 0&&(m="constraints"))return J.errors=[{instancePath:t+"/order",schemaPath:"#/properties/order/required",keyword:"required",params:{missingProperty:m},
schema:K.properties.order.required,parentSchema:K.properties.order,data:y}],!1;{const O=e;for(const i in y)if(!(i==="space"||i==="objectives"||i==="constraints")){
return J.errors=[{instancePath:t+"/order",schemaPath:"#/properties/order/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:i},schema:!1,
parentSchema:K.properties.order,data:y}],!1;break}if(O===e){if(y.space!==void 0){let i=y.space;const a=e;if(e===e)if(Array.isArray(i)){var w=!0;const u=i.length;
for(let N=0;N<u;N++){let f=i[N];const A=e;if(typeof f!="string")return J.errors=[{instancePath:t+"/order/space/"+N,schemaPath:"#/definitions/names/items/type",keyword:"\
type",params:{type:"string"},schema:Q.items.type,parentSchema:Q.items,data:f}],!1;var w=A===e;if(!w)break}}else return J.errors=[{instancePath:t+"/order/space",
schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:Q.type,parentSchema:Q,data:i}],!1;var x=a===e}else var x=!0;if(x){if(y.objectives!==
void 0){let i=y.objectives;const a=e;if(e===e)if(Array.isArray(i)){var Z=!0;const N=i.length;for(let f=0;f<N;f++){let A=i[f];const re=e;if(typeof A!="string")return J.
errors=[{instancePath:t+"/order/objectives/"+f,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:Q.items.type,parentSchema:Q.
items,data:A}],!1;var Z=re===e;if(!Z)break}}else return J.errors=[{instancePath:t+"/order/objectives",schemaPath:"#/definitions/names/type",keyword:"type",params:{
type:"array"},schema:Q.type,parentSchema:Q,data:i}],!1;var x=a===e}else var x=!0;if(x)if(y.constraints!==void 0){let i=y.constraints;const a=e;if(e===e)if(Array.
isArray(i)){var F=!0;const N=i.length;for(let f=0;f<N;f++){let A=i[f];const re=e;if(typeof A!="string")return J.errors=[{instancePath:t+"/order/constraints/"+f,
schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:Q.items.type,parentSchema:Q.items,data:A}],!1;var F=re===e;if(!F)break}}else
return J.errors=[{instancePath:t+"/order/constraints",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:Q.type,parentSchema:Q,data:i}],
!1;var x=a===e}else var x=!0}}}}else return J.errors=[{instancePath:t+"/order",schemaPath:"#/properties/order/type",keyword:"type",params:{type:"object"},schema:K.
properties.order.type,parentSchema:K.properties.order,data:y}],!1;var n=p===e}else var n=!0;if(n){if(r.trials!==void 0){let y=r.trials;const p=e;if(e===p)if(Array.
isArray(y)){var h=!0;const m=y.length;for(let O=0;O<m;O++){const i=e;V(y[O],{instancePath:t+"/trials/"+O,parentData:y,parentDataProperty:O,rootData:oe})||(s=s===
null?V.errors:s.concat(V.errors),e=s.length);var h=i===e;if(!h)break}}else return J.errors=[{instancePath:t+"/trials",schemaPath:"#/properties/trials/type",keyword:"\
type",params:{type:"array"},schema:K.properties.trials.type,parentSchema:K.properties.trials,data:y}],!1;var n=p===e}else var n=!0;if(n){if(r.queue!==void 0){let y=r.
queue;const p=e;if(e===p)if(Array.isArray(y)){var _=!0;const m=y.length;for(let O=0;O<m;O++){let i=y[O];const a=e;if(e===e)if(i&&typeof i=="object"&&!Array.isArray(
i))for(const N in i){let f=i[N];const A=e;if(typeof f!="string"&&!(typeof f=="number"&&isFinite(f))&&typeof f!="boolean")return J.errors=[{instancePath:t+"/queu\
e/"+O+"/"+N.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalProperties/type",keyword:"type",params:{type:ie.additionalProperties.
type},schema:ie.additionalProperties.type,parentSchema:ie.additionalProperties,data:f}],!1;var L=A===e;if(!L)break}else return J.errors=[{instancePath:t+"/queue\
/"+O,schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"object"},schema:ie.type,parentSchema:ie,data:i}],!1;var _=a===e;if(!_)break}}else return J.
errors=[{instancePath:t+"/queue",schemaPath:"#/properties/queue/type",keyword:"type",params:{type:"array"},schema:K.properties.queue.type,parentSchema:K.properties.
queue,data:y}],!1;var n=p===e}else var n=!0;if(n){if(r.search!==void 0){const y=e;he(r.search,{instancePath:t+"/search",parentData:r,parentDataProperty:"search",
rootData:oe})||(s=s===null?he.errors:s.concat(he.errors),e=s.length);var n=y===e}else var n=!0;if(n){if(r.revisions!==void 0){let y=r.revisions;const p=e;if(e===
p)if(Array.isArray(y)){var b=!0;const m=y.length;for(let O=0;O<m;O++){let i=y[O];const a=e;if(e===a)if(i&&typeof i=="object"&&!Array.isArray(i)){let u;if(i.at===
void 0&&(u="at")||i.trials===void 0&&(u="trials")||i.changes===void 0&&(u="changes")||i.effects===void 0&&(u="effects"))return J.errors=[{instancePath:t+"/revis\
ions/"+O,schemaPath:"#/properties/revisions/items/required",keyword:"required",params:{missingProperty:u},schema:K.properties.revisions.items.required,parentSchema:K.
properties.revisions.items,data:i}],!1;{const N=e;for(const f in i)if(!(f==="at"||f==="trials"||f==="changes"||f==="effects"||f==="needs")){return J.errors=[{instancePath:t+
"/revisions/"+O,schemaPath:"#/properties/revisions/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:f},schema:!1,parentSchema:K.
properties.revisions.items,data:i}],!1;break}if(N===e){if(i.at!==void 0){let f=i.at;const A=e;if(!(typeof f=="number"&&isFinite(f)))return J.errors=[{instancePath:t+
"/revisions/"+O+"/at",schemaPath:"#/properties/revisions/items/properties/at/type",keyword:"type",params:{type:"number"},schema:K.properties.revisions.items.properties.
at.type,parentSchema:K.properties.revisions.items.properties.at,data:f}],!1;var c=A===e}else var c=!0;if(c){if(i.trials!==void 0){let f=i.trials;const A=e,re=e;
if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f)))return J.errors=[{instancePath:t+"/revisions/"+O+"/trials",schemaPath:"#/definitions/count/type",keyword:"\
type",params:{type:"integer"},schema:ce.type,parentSchema:ce,data:f}],!1;if(e===re&&typeof f=="number"&&isFinite(f)&&(f<0||isNaN(f)))return J.errors=[{instancePath:t+
"/revisions/"+O+"/trials",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ce,data:f}],!1;var c=A===
e}else var c=!0;if(c){if(i.changes!==void 0){let f=i.changes;const A=e;if(e===e)if(Array.isArray(f)){var q=!0;const z=f.length;for(let I=0;I<z;I++){let M=f[I];const pe=e;
if(typeof M!="string")return J.errors=[{instancePath:t+"/revisions/"+O+"/changes/"+I,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"st\
ring"},schema:Q.items.type,parentSchema:Q.items,data:M}],!1;var q=pe===e;if(!q)break}}else return J.errors=[{instancePath:t+"/revisions/"+O+"/changes",schemaPath:"\
#/definitions/names/type",keyword:"type",params:{type:"array"},schema:Q.type,parentSchema:Q,data:f}],!1;var c=A===e}else var c=!0;if(c){if(i.effects!==void 0){let f=i.
effects;const A=e;if(e===e)if(Array.isArray(f)){var E=!0;const z=f.length;for(let I=0;I<z;I++){let M=f[I];const pe=e;if(typeof M!="string")return J.errors=[{instancePath:t+
"/revisions/"+O+"/effects/"+I,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:Q.items.type,parentSchema:Q.items,data:M}],
!1;var E=pe===e;if(!E)break}}else return J.errors=[{instancePath:t+"/revisions/"+O+"/effects",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"\
array"},schema:Q.type,parentSchema:Q,data:f}],!1;var c=A===e}else var c=!0;if(c)if(i.needs!==void 0){let f=i.needs;const A=e;if(e===e)if(Array.isArray(f)){var G=!0;
const z=f.length;for(let I=0;I<z;I++){let M=f[I];const pe=e;if(typeof M!="string")return J.errors=[{instancePath:t+"/revisions/"+O+"/needs/"+I,schemaPath:"#/def\
initions/names/items/type",keyword:"type",params:{type:"string"},schema:Q.items.type,parentSchema:Q.items,data:M}],!1;var G=pe===e;if(!G)break}}else return J.errors=
[{instancePath:t+"/revisions/"+O+"/needs",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:Q.type,parentSchema:Q,data:f}],!1;var c=A===
e}else var c=!0}}}}}}else return J.errors=[{instancePath:t+"/revisions/"+O,schemaPath:"#/properties/revisions/items/type",keyword:"type",params:{type:"object"},
schema:K.properties.revisions.items.type,parentSchema:K.properties.revisions.items,data:i}],!1;var b=a===e;if(!b)break}}else return J.errors=[{instancePath:t+"/\
revisions",schemaPath:"#/properties/revisions/type",keyword:"type",params:{type:"array"},schema:K.properties.revisions.type,parentSchema:K.properties.revisions,
data:y}],!1;var n=p===e}else var n=!0;if(n){if(r.formerSpace!==void 0){let y=r.formerSpace;const p=e;if(e===p)if(y&&typeof y=="object"&&!Array.isArray(y)){for(const m in y){
const O=e;if(e===e)if(typeof m=="string"){if(!_e.test(m)){const a={instancePath:t+"/formerSpace",schemaPath:"definition.json#/definitions/name/pattern",keyword:"\
pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Y,data:m,propertyName:m};s===null?s=[a]:s.push(a),e++}}else{
const a={instancePath:t+"/formerSpace",schemaPath:"definition.json#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Y.type,parentSchema:Y,data:m,
propertyName:m};s===null?s=[a]:s.push(a),e++}var l=O===e;if(!l){const a={instancePath:t+"/formerSpace",schemaPath:"#/properties/formerSpace/propertyNames",keyword:"\
propertyNames",params:{propertyName:m},schema:K.properties.formerSpace.propertyNames,parentSchema:K.properties.formerSpace,data:y};return s===null?s=[a]:s.push(
a),e++,J.errors=s,!1;break}}if(l)for(const m in y){const O=e;B(y[m],{instancePath:t+"/formerSpace/"+m.replace(/~/g,"~0").replace(/\//g,"~1"),parentData:y,parentDataProperty:m,
rootData:oe})||(s=s===null?B.errors:s.concat(B.errors),e=s.length);var S=O===e;if(!S)break}}else return J.errors=[{instancePath:t+"/formerSpace",schemaPath:"#/p\
roperties/formerSpace/type",keyword:"type",params:{type:"object"},schema:K.properties.formerSpace.type,parentSchema:K.properties.formerSpace,data:y}],!1;var n=p===
e}else var n=!0;if(n)if(r.formerRanges!==void 0){let y=r.formerRanges;const p=e;if(e===p)if(y&&typeof y=="object"&&!Array.isArray(y))for(const m in y){let O=y[m];
const i=e;if(e===i)if(O&&typeof O=="object"&&!Array.isArray(O)){let a;if(O.low===void 0&&(a="low")||O.high===void 0&&(a="high"))return J.errors=[{instancePath:t+
"/formerRanges/"+m.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/formerRanges/additionalProperties/required",keyword:"required",params:{missingProperty:a},
schema:K.properties.formerRanges.additionalProperties.required,parentSchema:K.properties.formerRanges.additionalProperties,data:O}],!1;{const j=e;for(const u in O)
if(!(u==="low"||u==="high")){return J.errors=[{instancePath:t+"/formerRanges/"+m.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/formerRanges/ad\
ditionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:u},schema:!1,parentSchema:K.properties.formerRanges.additionalProperties,
data:O}],!1;break}if(j===e){if(O.low!==void 0){let u=O.low;const N=e;if(!(typeof u=="number"&&isFinite(u)))return J.errors=[{instancePath:t+"/formerRanges/"+m.replace(
/~/g,"~0").replace(/\//g,"~1")+"/low",schemaPath:"#/properties/formerRanges/additionalProperties/properties/low/type",keyword:"type",params:{type:"number"},schema:K.
properties.formerRanges.additionalProperties.properties.low.type,parentSchema:K.properties.formerRanges.additionalProperties.properties.low,data:u}],!1;var D=N===
e}else var D=!0;if(D)if(O.high!==void 0){let u=O.high;const N=e;if(!(typeof u=="number"&&isFinite(u)))return J.errors=[{instancePath:t+"/formerRanges/"+m.replace(
/~/g,"~0").replace(/\//g,"~1")+"/high",schemaPath:"#/properties/formerRanges/additionalProperties/properties/high/type",keyword:"type",params:{type:"number"},schema:K.
properties.formerRanges.additionalProperties.properties.high.type,parentSchema:K.properties.formerRanges.additionalProperties.properties.high,data:u}],!1;var D=N===
e}else var D=!0}}}else return J.errors=[{instancePath:t+"/formerRanges/"+m.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/formerRanges/addition\
alProperties/type",keyword:"type",params:{type:"object"},schema:K.properties.formerRanges.additionalProperties.type,parentSchema:K.properties.formerRanges.additionalProperties,
data:O}],!1;var g=i===e;if(!g)break}else return J.errors=[{instancePath:t+"/formerRanges",schemaPath:"#/properties/formerRanges/type",keyword:"type",params:{type:"\
object"},schema:K.properties.formerRanges.type,parentSchema:K.properties.formerRanges,data:y}],!1;var n=p===e}else var n=!0}}}}}}}}}}}}}else return J.errors=[{instancePath:t,
schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:K.type,parentSchema:K,data:r}],!1;return J.errors=s,e===0}export const validateChange=T;const U={
$schema:"http://json-schema.org/draft-07/schema#",$id:"change.json",title:"One change to a dowser study, as its journal records it",type:"object",required:["typ\
e"],additionalProperties:!1,properties:{type:{enum:["ask","idle","tell","amend","add","enqueue","retract","reopen","update"]},id:{$ref:"checkpoint.json#/definit\
ions/count"},at:{type:"number"},params:{$ref:"checkpoint.json#/definitions/params"},given:{$ref:"checkpoint.json#/definitions/params"},metrics:{$ref:"checkpoint\
.json#/definitions/metrics"},series:{$ref:"checkpoint.json#/definitions/series"},partial:{const:!0},reason:{type:"string"},standardErrors:{$ref:"checkpoint.json\
#/definitions/standardErrors"},notes:{type:"string"},source:{$ref:"definition.json#/definitions/name"},why:{$ref:"checkpoint.json#/definitions/idle"},keepPending:{
const:!0},changes:{type:"object"}},allOf:[{if:{properties:{type:{enum:["ask","tell","amend","add","retract","reopen"]}}},then:{required:["id","at"]}},{if:{properties:{
type:{enum:["ask","add","enqueue"]}}},then:{required:["params"]}},{if:{properties:{type:{const:"idle"}}},then:{required:["why"]}},{if:{properties:{type:{const:"\
update"}}},then:{required:["changes"]}}]};function T(r,{instancePath:t="",parentData:ke,parentDataProperty:be,rootData:oe=r}={}){let s=null,e=0;const n=e,w=e;let x=!0;
const Z=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){let k=r.type;if(!(k==="ask"||k==="tell"||k==="amend"||k==="add"||k==="retract"||k==="reo\
pen")){const y={};s===null?s=[y]:s.push(y),e++}}var F=Z===e;if(e=w,s!==null&&(w?s.length=w:s=null),F){const k=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let p;
if(r.id===void 0&&(p="id")||r.at===void 0&&(p="at"))return T.errors=[{instancePath:t,schemaPath:"#/allOf/0/then/required",keyword:"required",params:{missingProperty:p},
schema:U.allOf[0].then.required,parentSchema:U.allOf[0].then,data:r}],!1}var F=k===e;x=F}if(!x){const k={instancePath:t,schemaPath:"#/allOf/0/if",keyword:"if",params:{
failingKeyword:"then"},schema:U.allOf[0].if,parentSchema:U.allOf[0],data:r};return s===null?s=[k]:s.push(k),e++,T.errors=s,!1}var h=n===e;if(h){const k=e,y=e;let p=!0;
const o=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){let O=r.type;if(!(O==="ask"||O==="add"||O==="enqueue")){const i={};s===null?s=[i]:s.push(
i),e++}}var _=o===e;if(e=y,s!==null&&(y?s.length=y:s=null),_){const O=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let a;if(r.params===void 0&&(a="params"))return T.
errors=[{instancePath:t,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty:a},schema:U.allOf[1].then.required,parentSchema:U.allOf[1].
then,data:r}],!1}var _=O===e;p=_}if(!p){const O={instancePath:t,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:"then"},schema:U.allOf[1].if,parentSchema:U.
allOf[1],data:r};return s===null?s=[O]:s.push(O),e++,T.errors=s,!1}var h=k===e;if(h){const O=e,i=e;let a=!0;const j=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&
r.type!==void 0&&r.type!=="idle"){const N={};s===null?s=[N]:s.push(N),e++}var L=j===e;if(e=i,s!==null&&(i?s.length=i:s=null),L){const N=e;if(r&&typeof r=="objec\
t"&&!Array.isArray(r)){let A;if(r.why===void 0&&(A="why"))return T.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty:A},
schema:U.allOf[2].then.required,parentSchema:U.allOf[2].then,data:r}],!1}var L=N===e;a=L}if(!a){const N={instancePath:t,schemaPath:"#/allOf/2/if",keyword:"if",params:{
failingKeyword:"then"},schema:U.allOf[2].if,parentSchema:U.allOf[2],data:r};return s===null?s=[N]:s.push(N),e++,T.errors=s,!1}var h=O===e;if(h){const N=e,f=e;let A=!0;
const re=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="update"){const z={};s===null?s=[z]:s.push(z),e++}var b=re===e;if(e=f,s!==null&&
(f?s.length=f:s=null),b){const z=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let M;if(r.changes===void 0&&(M="changes"))return T.errors=[{instancePath:t,schemaPath:"\
#/allOf/3/then/required",keyword:"required",params:{missingProperty:M},schema:U.allOf[3].then.required,parentSchema:U.allOf[3].then,data:r}],!1}var b=z===e;A=b}
if(!A){const z={instancePath:t,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword:"then"},schema:U.allOf[3].if,parentSchema:U.allOf[3],data:r};return s===
null?s=[z]:s.push(z),e++,T.errors=s,!1}var h=N===e}}}if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let k;if(r.type===void 0&&(k="type"))return T.errors=
[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:k},schema:U.required,parentSchema:U,data:r}],!1;{const y=e;for(const p in r)
if(!Ae.call(U.properties,p)){return T.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:p},schema:!1,
parentSchema:U,data:r}],!1;break}if(y===e){if(r.type!==void 0){let p=r.type;const o=e;if(!(p==="ask"||p==="idle"||p==="tell"||p==="amend"||p==="add"||p==="enque\
ue"||p==="retract"||p==="reopen"||p==="update"))return T.errors=[{instancePath:t+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues:U.
properties.type.enum},schema:U.properties.type.enum,parentSchema:U.properties.type,data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.id!==void 0){let p=r.id;const o=e,
m=e;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p)))return T.errors=[{instancePath:t+"/id",schemaPath:"checkpoint.json#/definitions/count/type",keyword:"\
type",params:{type:"integer"},schema:ce.type,parentSchema:ce,data:p}],!1;if(e===m&&typeof p=="number"&&isFinite(p)&&(p<0||isNaN(p)))return T.errors=[{instancePath:t+
"/id",schemaPath:"checkpoint.json#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ce,data:p}],!1;var c=o===
e}else var c=!0;if(c){if(r.at!==void 0){let p=r.at;const o=e;if(!(typeof p=="number"&&isFinite(p)))return T.errors=[{instancePath:t+"/at",schemaPath:"#/properti\
es/at/type",keyword:"type",params:{type:"number"},schema:U.properties.at.type,parentSchema:U.properties.at,data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.params!==
void 0){let p=r.params;const o=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const i in p){let a=p[i];const j=e;if(typeof a!="string"&&!(typeof a==
"number"&&isFinite(a))&&typeof a!="boolean")return T.errors=[{instancePath:t+"/params/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/de\
finitions/params/additionalProperties/type",keyword:"type",params:{type:ie.additionalProperties.type},schema:ie.additionalProperties.type,parentSchema:ie.additionalProperties,
data:a}],!1;var q=j===e;if(!q)break}else return T.errors=[{instancePath:t+"/params",schemaPath:"checkpoint.json#/definitions/params/type",keyword:"type",params:{
type:"object"},schema:ie.type,parentSchema:ie,data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.given!==void 0){let p=r.given;const o=e;if(e===e)if(p&&typeof p==
"object"&&!Array.isArray(p))for(const i in p){let a=p[i];const j=e;if(typeof a!="string"&&!(typeof a=="number"&&isFinite(a))&&typeof a!="boolean")return T.errors=
[{instancePath:t+"/given/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/params/additionalProperties/type",keyword:"type",params:{
type:ie.additionalProperties.type},schema:ie.additionalProperties.type,parentSchema:ie.additionalProperties,data:a}],!1;var E=j===e;if(!E)break}else return T.errors=
[{instancePath:t+"/given",schemaPath:"checkpoint.json#/definitions/params/type",keyword:"type",params:{type:"object"},schema:ie.type,parentSchema:ie,data:p}],!1;
var c=o===e}else var c=!0;if(c){if(r.metrics!==void 0){let p=r.metrics;const o=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const i in p){let a=p[i];
const j=e;if(!(typeof a=="number"&&isFinite(a))&&typeof a!="string")return T.errors=[{instancePath:t+"/metrics/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"\
checkpoint.json#/definitions/metrics/additionalProperties/type",keyword:"type",params:{type:ge.additionalProperties.type},schema:ge.additionalProperties.type,parentSchema:ge.
additionalProperties,data:a}],!1;if(e===j&&typeof a=="string"&&!Ne.test(a))return T.errors=[{instancePath:t+"/metrics/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),
schemaPath:"checkpoint.json#/definitions/metrics/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infini\
ty|-0)$",parentSchema:ge.additionalProperties,data:a}],!1;var G=j===e;if(!G)break}else return T.errors=[{instancePath:t+"/metrics",schemaPath:"checkpoint.json#/\
definitions/metrics/type",keyword:"type",params:{type:"object"},schema:ge.type,parentSchema:ge,data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.series!==void 0){
let p=r.series;const o=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const i in p){let a=p[i];const j=e;if((!a||typeof a!="object")&&typeof a!="str\
ing")return T.errors=[{instancePath:t+"/series/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/t\
ype",keyword:"type",params:{type:W.additionalProperties.type},schema:W.additionalProperties.type,parentSchema:W.additionalProperties,data:a}],!1;if(e===j){if(typeof a==
"string"&&!xe.test(a))return T.errors=[{instancePath:t+"/series/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/addit\
ionalProperties/pattern",keyword:"pattern",params:{pattern:"^as before$"},schema:"^as before$",parentSchema:W.additionalProperties,data:a}],!1;if(e===j){if(Array.
isArray(a)){if(a.length>1e6)return T.errors=[{instancePath:t+"/series/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series\
/additionalProperties/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:W.additionalProperties,data:a}],!1;{var l=!0;const u=a.length;for(let N=0;N<
u;N++){let f=a[N];const A=e;if(!(typeof f=="number"&&isFinite(f))&&typeof f!="string")return T.errors=[{instancePath:t+"/series/"+i.replace(/~/g,"~0").replace(/\//g,
"~1")+"/"+N,schemaPath:"checkpoint.json#/definitions/series/additionalProperties/items/type",keyword:"type",params:{type:W.additionalProperties.items.type},schema:W.
additionalProperties.items.type,parentSchema:W.additionalProperties.items,data:f}],!1;if(e===A&&typeof f=="string"&&!Ne.test(f))return T.errors=[{instancePath:t+
"/series/"+i.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+N,schemaPath:"checkpoint.json#/definitions/series/additionalProperties/items/pattern",keyword:"pattern",
params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:W.additionalProperties.items,data:f}],!1;var l=A===e;if(!l)break}}}if(e===j&&
a&&typeof a=="object"&&!Array.isArray(a)){let u;if(a.length===void 0&&(u="length")||a.packed===void 0&&(u="packed"))return T.errors=[{instancePath:t+"/series/"+
i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/required",keyword:"required",params:{missingProperty:u},
schema:W.additionalProperties.required,parentSchema:W.additionalProperties,data:a}],!1;{const N=e;for(const f in a)if(!(f==="length"||f==="packed")){return T.errors=
[{instancePath:t+"/series/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/additionalProperties",
keyword:"additionalProperties",params:{additionalProperty:f},schema:!1,parentSchema:W.additionalProperties,data:a}],!1;break}if(N===e){if(a.length!==void 0){let f=a.
length;const A=e;if(!(typeof f=="number"&&!(f%1)&&!isNaN(f)&&isFinite(f)))return T.errors=[{instancePath:t+"/series/"+i.replace(/~/g,"~0").replace(/\//g,"~1")+"\
/length",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/properties/length/type",keyword:"type",params:{type:"integer"},schema:W.additionalProperties.
properties.length.type,parentSchema:W.additionalProperties.properties.length,data:f}],!1;if(e===A&&typeof f=="number"&&isFinite(f)){if(f>1e6||isNaN(f))return T.
errors=[{instancePath:t+"/series/"+i.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/prope\
rties/length/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e6},schema:1e6,parentSchema:W.additionalProperties.properties.length,data:f}],!1;if(f<0||
isNaN(f))return T.errors=[{instancePath:t+"/series/"+i.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"checkpoint.json#/definitions/series/addition\
alProperties/properties/length/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:W.additionalProperties.properties.length,data:f}],
!1}var S=A===e}else var S=!0;if(S)if(a.packed!==void 0){let f=a.packed;const A=e;if(e===A)if(Array.isArray(f)){var D=!0;const ae=f.length;for(let z=0;z<ae;z++){
let I=f[z];const M=e;if(typeof I!="string")return T.errors=[{instancePath:t+"/series/"+i.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed/"+z,schemaPath:"checkpo\
int.json#/definitions/series/additionalProperties/properties/packed/items/type",keyword:"type",params:{type:"string"},schema:W.additionalProperties.properties.packed.
items.type,parentSchema:W.additionalProperties.properties.packed.items,data:I}],!1;var D=M===e;if(!D)break}}else return T.errors=[{instancePath:t+"/series/"+i.replace(
/~/g,"~0").replace(/\//g,"~1")+"/packed",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/properties/packed/type",keyword:"type",params:{type:"\
array"},schema:W.additionalProperties.properties.packed.type,parentSchema:W.additionalProperties.properties.packed,data:f}],!1;var S=A===e}else var S=!0}}}}}var g=j===
e;if(!g)break}else return T.errors=[{instancePath:t+"/series",schemaPath:"checkpoint.json#/definitions/series/type",keyword:"type",params:{type:"object"},schema:W.
type,parentSchema:W,data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.partial!==void 0){let p=r.partial;const o=e;if(p!==!0)return T.errors=[{instancePath:t+"/pa\
rtial",schemaPath:"#/properties/partial/const",keyword:"const",params:{allowedValue:!0},schema:!0,parentSchema:U.properties.partial,data:p}],!1;var c=o===e}else
var c=!0;if(c){if(r.reason!==void 0){let p=r.reason;const o=e;if(typeof p!="string")return T.errors=[{instancePath:t+"/reason",schemaPath:"#/properties/reason/t\
ype",keyword:"type",params:{type:"string"},schema:U.properties.reason.type,parentSchema:U.properties.reason,data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.standardErrors!==
void 0){let p=r.standardErrors;const o=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const i in p){let a=p[i];const j=e;if(e===j)if(typeof a=="numb\
er"&&isFinite(a)){if(a<0||isNaN(a))return T.errors=[{instancePath:t+"/standardErrors/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/def\
initions/standardErrors/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:Se.additionalProperties,data:a}],
!1}else return T.errors=[{instancePath:t+"/standardErrors/"+i.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/standardErrors/add\
itionalProperties/type",keyword:"type",params:{type:"number"},schema:Se.additionalProperties.type,parentSchema:Se.additionalProperties,data:a}],!1;var P=j===e;if(!P)
break}else return T.errors=[{instancePath:t+"/standardErrors",schemaPath:"checkpoint.json#/definitions/standardErrors/type",keyword:"type",params:{type:"object"},
schema:Se.type,parentSchema:Se,data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.notes!==void 0){let p=r.notes;const o=e;if(typeof p!="string")return T.errors=[{
instancePath:t+"/notes",schemaPath:"#/properties/notes/type",keyword:"type",params:{type:"string"},schema:U.properties.notes.type,parentSchema:U.properties.notes,
data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.source!==void 0){let p=r.source;const o=e;if(e===e)if(typeof p=="string"){if(!_e.test(p))return T.errors=[{instancePath:t+
"/source",schemaPath:"definition.json#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",
parentSchema:Y,data:p}],!1}else return T.errors=[{instancePath:t+"/source",schemaPath:"definition.json#/definitions/name/type",keyword:"type",params:{type:"stri\
ng"},schema:Y.type,parentSchema:Y,data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.why!==void 0){let p=r.why;const o=e;if(!(p==="waiting"||p==="exhausted"||p===
"algorithm"))return T.errors=[{instancePath:t+"/why",schemaPath:"checkpoint.json#/definitions/idle/enum",keyword:"enum",params:{allowedValues:je.enum},schema:je.
enum,parentSchema:je,data:p}],!1;var c=o===e}else var c=!0;if(c){if(r.keepPending!==void 0){let p=r.keepPending;const o=e;if(p!==!0)return T.errors=[{instancePath:t+
"/keepPending",schemaPath:"#/properties/keepPending/const",keyword:"const",params:{allowedValue:!0},schema:!0,parentSchema:U.properties.keepPending,data:p}],!1;
var c=o===e}else var c=!0;if(c)if(r.changes!==void 0){let p=r.changes;const o=e;if(!(p&&typeof p=="object"&&!Array.isArray(p)))return T.errors=[{instancePath:t+
"/changes",schemaPath:"#/properties/changes/type",keyword:"type",params:{type:"object"},schema:U.properties.changes.type,parentSchema:U.properties.changes,data:p}],
!1;var c=o===e}else var c=!0}}}}}}}}}}}}}}}}else return T.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:U.type,parentSchema:U,
data:r}],!1;return T.errors=s,e===0}export const validateCandidates=Pe;function Pe(r,{instancePath:t="",parentData:ke,parentDataProperty:be,rootData:oe=r}={}){let s=null,
e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let F;if(r.names===void 0&&(F="names")||r.rows===void 0&&(F="rows"))return Pe.errors=[{instancePath:t,
schemaPath:"#/required",keyword:"required",params:{missingProperty:F},schema:te.required,parentSchema:te,data:r}],!1;{const h=e;for(const _ in r)if(!(_==="names"||
_==="rows")){return Pe.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:_},schema:!1,parentSchema:te,
data:r}],!1;break}if(h===e){if(r.names!==void 0){let _=r.names;const L=e;if(e===e)if(Array.isArray(_)){var n=!0;const c=_.length;for(let q=0;q<c;q++){let E=_[q];
const G=e;if(typeof E!="string")return Pe.errors=[{instancePath:t+"/names/"+q,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},
schema:Q.items.type,parentSchema:Q.items,data:E}],!1;var n=G===e;if(!n)break}}else return Pe.errors=[{instancePath:t+"/names",schemaPath:"#/definitions/names/ty\
pe",keyword:"type",params:{type:"array"},schema:Q.type,parentSchema:Q,data:_}],!1;var w=L===e}else var w=!0;if(w)if(r.rows!==void 0){let _=r.rows;const L=e;if(e===
L)if(Array.isArray(_)){if(_.length>1e6)return Pe.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,
parentSchema:te.properties.rows,data:_}],!1;if(_.length<1)return Pe.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/minItems",keyword:"minItems",params:{
limit:1},schema:1,parentSchema:te.properties.rows,data:_}],!1;{var x=!0;const c=_.length;for(let q=0;q<c;q++){let E=_[q];const G=e;if(e===G)if(Array.isArray(E)){
var Z=!0;const S=E.length;for(let D=0;D<S;D++){let g=E[D];const P=e;if(typeof g!="string"&&!(typeof g=="number"&&isFinite(g))&&typeof g!="boolean"&&g!==null)return Pe.
errors=[{instancePath:t+"/rows/"+q+"/"+D,schemaPath:"#/properties/rows/items/items/type",keyword:"type",params:{type:te.properties.rows.items.items.type},schema:te.
properties.rows.items.items.type,parentSchema:te.properties.rows.items.items,data:g}],!1;var Z=P===e;if(!Z)break}}else return Pe.errors=[{instancePath:t+"/rows/"+
q,schemaPath:"#/properties/rows/items/type",keyword:"type",params:{type:"array"},schema:te.properties.rows.items.type,parentSchema:te.properties.rows.items,data:E}],
!1;var x=G===e;if(!x)break}}}else return Pe.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/type",keyword:"type",params:{type:"array"},schema:te.properties.
rows.type,parentSchema:te.properties.rows,data:_}],!1;var w=L===e}else var w=!0}}}else return Pe.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{
type:"object"},schema:te.type,parentSchema:te,data:r}],!1;return Pe.errors=s,e===0}export const validateSearch=ve;function ve(r,{instancePath:t="",parentData:ke,
parentDataProperty:be,rootData:oe=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let Z;if(r.asks===void 0&&(Z="asks")||r.tickets===
void 0&&(Z="tickets"))return ve.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:Z},schema:ne.required,parentSchema:ne,
data:r}],!1;{const F=e;for(const h in r)if(!(h==="idle"||h==="asks"||h==="budget"||h==="tickets"||h==="state")){return ve.errors=[{instancePath:t,schemaPath:"#/\
additionalProperties",keyword:"additionalProperties",params:{additionalProperty:h},schema:!1,parentSchema:ne,data:r}],!1;break}if(F===e){if(r.idle!==void 0){let h=r.
idle;const _=e;if(!(h==="waiting"||h==="exhausted"||h==="algorithm"))return ve.errors=[{instancePath:t+"/idle",schemaPath:"#/definitions/idle/enum",keyword:"enu\
m",params:{allowedValues:je.enum},schema:je.enum,parentSchema:je,data:h}],!1;var n=_===e}else var n=!0;if(n){if(r.asks!==void 0){let h=r.asks;const _=e,L=e;if(!(typeof h==
"number"&&!(h%1)&&!isNaN(h)&&isFinite(h)))return ve.errors=[{instancePath:t+"/asks",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},
schema:ce.type,parentSchema:ce,data:h}],!1;if(e===L&&typeof h=="number"&&isFinite(h)&&(h<0||isNaN(h)))return ve.errors=[{instancePath:t+"/asks",schemaPath:"#/de\
finitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ce,data:h}],!1;var n=_===e}else var n=!0;if(n){if(r.budget!==void 0){
let h=r.budget;const _=e,L=e;if(!(typeof h=="number"&&!(h%1)&&!isNaN(h)&&isFinite(h)))return ve.errors=[{instancePath:t+"/budget",schemaPath:"#/definitions/coun\
t/type",keyword:"type",params:{type:"integer"},schema:ce.type,parentSchema:ce,data:h}],!1;if(e===L&&typeof h=="number"&&isFinite(h)&&(h<0||isNaN(h)))return ve.errors=
[{instancePath:t+"/budget",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ce,data:h}],!1;var n=_===
e}else var n=!0;if(n){if(r.tickets!==void 0){let h=r.tickets;const _=e;if(e===_)if(Array.isArray(h)){var w=!0;const b=h.length;for(let c=0;c<b;c++){let q=h[c];const E=e;
if(e===E)if(Array.isArray(q)){if(q.length<2)return ve.errors=[{instancePath:t+"/tickets/"+c,schemaPath:"#/properties/tickets/items/minItems",keyword:"minItems",
params:{limit:2},schema:2,parentSchema:ne.properties.tickets.items,data:q}],!1;{var x=!0;const l=q.length;for(let S=0;S<l;S++){let D=q[S];const g=e;if(!(typeof D==
"number"&&isFinite(D)))return ve.errors=[{instancePath:t+"/tickets/"+c+"/"+S,schemaPath:"#/properties/tickets/items/items/type",keyword:"type",params:{type:"num\
ber"},schema:ne.properties.tickets.items.items.type,parentSchema:ne.properties.tickets.items.items,data:D}],!1;var x=g===e;if(!x)break}}}else return ve.errors=[
{instancePath:t+"/tickets/"+c,schemaPath:"#/properties/tickets/items/type",keyword:"type",params:{type:"array"},schema:ne.properties.tickets.items.type,parentSchema:ne.
properties.tickets.items,data:q}],!1;var w=E===e;if(!w)break}}else return ve.errors=[{instancePath:t+"/tickets",schemaPath:"#/properties/tickets/type",keyword:"\
type",params:{type:"array"},schema:ne.properties.tickets.type,parentSchema:ne.properties.tickets,data:h}],!1;var n=_===e}else var n=!0;if(n)if(r.state!==void 0)
var n=e===e;else var n=!0}}}}}}else return ve.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:ne.type,parentSchema:ne,data:r}],
!1;return ve.errors=s,e===0}
