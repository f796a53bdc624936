// Generated from ../schemas by scripts/validators.mjs. Do not edit.
"use strict";export const validateDefinition=D;const u={$schema:"http://json-schema.org/draft-07/schema#",$id:"definition.json",title:"A dowser study definition",type:"objec\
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
pe={description:"a name of 1 to 200 characters on one line, other than __proto__",type:"string",pattern:"^(?!__proto__$).{1,200}$"},Ve=Object.prototype.hasOwnProperty,
xe=new RegExp("^(?!__proto__$).{1,200}$","u"),He=new RegExp("^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$","u"),f={description:'a type and its range, as in { ty\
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
type:!0,label:!0,unit:!0,previously:!0,when:!0,otherwise:!0,value:{$ref:"#/definitions/value"}}}}]},ge={description:"text, a finite number, true or false",type:[
"string","number","boolean"]},ze={description:"a list of at least one value",type:"array",minItems:1,maxItems:1e4,items:{$ref:"#/definitions/value"}};function ue(r,{
instancePath:t="",parentData:qe,parentDataProperty:$e,rootData:ce=r}={}){let s=null,e=0;if(e===0)if(Array.isArray(r)){if(r.length>1e4)return ue.errors=[{instancePath:t,
schemaPath:"#/maxItems",keyword:"maxItems",params:{limit:1e4},schema:1e4,parentSchema:ze,data:r}],!1;if(r.length<1)return ue.errors=[{instancePath:t,schemaPath:"\
#/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:ze,data:r}],!1;{var n=!0;const _=r.length;for(let T=0;T<_;T++){let ee=r[T];const C=e;if(typeof ee!=
"string"&&!(typeof ee=="number"&&isFinite(ee))&&typeof ee!="boolean")return ue.errors=[{instancePath:t+"/"+T,schemaPath:"#/definitions/value/type",keyword:"type",
params:{type:ge.type},schema:ge.type,parentSchema:ge,data:ee}],!1;var n=C===e;if(!n)break}}}else return ue.errors=[{instancePath:t,schemaPath:"#/type",keyword:"\
type",params:{type:"array"},schema:ze.type,parentSchema:ze,data:r}],!1;return ue.errors=s,e===0}function Q(r,{instancePath:t="",parentData:qe,parentDataProperty:$e,
rootData:ce=r}={}){let s=null,e=0;if(!(r&&typeof r=="object"&&!Array.isArray(r)))return Q.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"\
object"},schema:f.type,parentSchema:f,data:r}],!1;const n=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let W;if(r.type===void 0&&(W="type"))return Q.errors=[{
instancePath:t,schemaPath:"#/allOf/0/required",keyword:"required",params:{missingProperty:W},schema:f.allOf[0].required,parentSchema:f.allOf[0],data:r}],!1;if(r.
type!==void 0){let P=r.type;const k=e;if(!(P==="float"||P==="int"||P==="choice"||P==="ordinal"||P==="fixed"||P==="fidelity"))return Q.errors=[{instancePath:t+"/\
type",schemaPath:"#/allOf/0/properties/type/enum",keyword:"enum",params:{allowedValues:f.allOf[0].properties.type.enum},schema:f.allOf[0].properties.type.enum,parentSchema:f.
allOf[0].properties.type,data:P}],!1;var _=k===e}else var _=!0;if(_){if(r.label!==void 0){let P=r.label;const k=e;if(typeof P!="string")return Q.errors=[{instancePath:t+
"/label",schemaPath:"#/allOf/0/properties/label/type",keyword:"type",params:{type:"string"},schema:f.allOf[0].properties.label.type,parentSchema:f.allOf[0].properties.
label,data:P}],!1;var _=k===e}else var _=!0;if(_){if(r.unit!==void 0){let P=r.unit;const k=e;if(typeof P!="string")return Q.errors=[{instancePath:t+"/unit",schemaPath:"\
#/allOf/0/properties/unit/type",keyword:"type",params:{type:"string"},schema:f.allOf[0].properties.unit.type,parentSchema:f.allOf[0].properties.unit,data:P}],!1;
var _=k===e}else var _=!0;if(_){if(r.when!==void 0){let P=r.when;const k=e;if(typeof P!="string")return Q.errors=[{instancePath:t+"/when",schemaPath:"#/allOf/0/\
properties/when/type",keyword:"type",params:{type:"string"},schema:f.allOf[0].properties.when.type,parentSchema:f.allOf[0].properties.when,data:P}],!1;var _=k===
e}else var _=!0;if(_){if(r.otherwise!==void 0){let P=r.otherwise;const k=e;if(typeof P!="string"&&!(typeof P=="number"&&isFinite(P))&&typeof P!="boolean")return Q.
errors=[{instancePath:t+"/otherwise",schemaPath:"#/definitions/value/type",keyword:"type",params:{type:ge.type},schema:ge.type,parentSchema:ge,data:P}],!1;var _=k===
e}else var _=!0;if(_)if(r.previously!==void 0){let P=r.previously;const k=e;if(typeof P!="string"&&!(typeof P=="number"&&isFinite(P))&&typeof P!="boolean")return Q.
errors=[{instancePath:t+"/previously",schemaPath:"#/definitions/value/type",keyword:"type",params:{type:ge.type},schema:ge.type,parentSchema:ge,data:P}],!1;var _=k===
e}else var _=!0}}}}}var T=n===e;if(T){const W=e,P=e;let k=!0;const q=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){let R=r.type;if(!(R==="floa\
t"||R==="int")){const i={};s===null?s=[i]:s.push(i),e++}}var ee=q===e;if(e=P,s!==null&&(P?s.length=P:s=null),ee){const R=e;if(r&&typeof r=="object"&&!Array.isArray(
r)){let l;if(r.low===void 0&&(l="low")||r.high===void 0&&(l="high"))return Q.errors=[{instancePath:t,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{
missingProperty:l},schema:f.allOf[1].then.required,parentSchema:f.allOf[1].then,data:r}],!1;{const $=e;for(const a in r)if(!Ve.call(f.allOf[1].then.properties,a)){
return Q.errors=[{instancePath:t,schemaPath:"#/allOf/1/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:a},schema:!1,parentSchema:f.
allOf[1].then,data:r}],!1;break}if($===e){if(r.low!==void 0){let a=r.low;const o=e;if(!(typeof a=="number"&&isFinite(a)))return Q.errors=[{instancePath:t+"/low",
schemaPath:"#/allOf/1/then/properties/low/type",keyword:"type",params:{type:"number"},schema:f.allOf[1].then.properties.low.type,parentSchema:f.allOf[1].then.properties.
low,data:a}],!1;var C=o===e}else var C=!0;if(C){if(r.high!==void 0){let a=r.high;const o=e;if(!(typeof a=="number"&&isFinite(a)))return Q.errors=[{instancePath:t+
"/high",schemaPath:"#/allOf/1/then/properties/high/type",keyword:"type",params:{type:"number"},schema:f.allOf[1].then.properties.high.type,parentSchema:f.allOf[1].
then.properties.high,data:a}],!1;var C=o===e}else var C=!0;if(C){if(r.step!==void 0){let a=r.step;const o=e;if(e===o)if(typeof a=="number"&&isFinite(a)){if(a<=0||
isNaN(a))return Q.errors=[{instancePath:t+"/step",schemaPath:"#/allOf/1/then/properties/step/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison:">",
limit:0},schema:0,parentSchema:f.allOf[1].then.properties.step,data:a}],!1}else return Q.errors=[{instancePath:t+"/step",schemaPath:"#/allOf/1/then/properties/s\
tep/type",keyword:"type",params:{type:"number"},schema:f.allOf[1].then.properties.step.type,parentSchema:f.allOf[1].then.properties.step,data:a}],!1;var C=o===e}else
var C=!0;if(C)if(r.log!==void 0){let a=r.log;const o=e;if(typeof a!="boolean")return Q.errors=[{instancePath:t+"/log",schemaPath:"#/allOf/1/then/properties/log/\
type",keyword:"type",params:{type:"boolean"},schema:f.allOf[1].then.properties.log.type,parentSchema:f.allOf[1].then.properties.log,data:a}],!1;var C=o===e}else
var C=!0}}}}}var ee=R===e;k=ee}if(!k){const R={instancePath:t,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:"then"},schema:f.allOf[1].if,parentSchema:f.
allOf[1],data:r};return s===null?s=[R]:s.push(R),e++,Q.errors=s,!1}var T=W===e;if(T){const R=e,i=e;let l=!0;const $=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&
r.type!==void 0&&r.type!=="choice"){const o={};s===null?s=[o]:s.push(o),e++}var y=$===e;if(e=i,s!==null&&(i?s.length=i:s=null),y){const o=e;if(r&&typeof r=="obj\
ect"&&!Array.isArray(r)){let g;if(r.values===void 0&&(g="values"))return Q.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{
missingProperty:g},schema:f.allOf[2].then.required,parentSchema:f.allOf[2].then,data:r}],!1;{const L=e;for(const c in r)if(!(c==="type"||c==="label"||c==="unit"||
c==="previously"||c==="when"||c==="otherwise"||c==="values"||c==="descriptors")){return Q.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/additionalPropertie\
s",keyword:"additionalProperties",params:{additionalProperty:c},schema:!1,parentSchema:f.allOf[2].then,data:r}],!1;break}if(L===e){if(r.values!==void 0){const c=e;
ue(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"values",rootData:ce})||(s=s===null?ue.errors:s.concat(ue.errors),e=s.length);var S=c===e}else
var S=!0;if(S)if(r.descriptors!==void 0){let c=r.descriptors;const K=e;if(e===K)if(c&&typeof c=="object"&&!Array.isArray(c))for(const M in c){let Y=c[M];const N=e;
if(e===N)if(Array.isArray(Y)){if(Y.length>1e4)return Q.errors=[{instancePath:t+"/descriptors/"+M.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/th\
en/properties/descriptors/additionalProperties/maxItems",keyword:"maxItems",params:{limit:1e4},schema:1e4,parentSchema:f.allOf[2].then.properties.descriptors.additionalProperties,
data:Y}],!1;if(Y.length<1)return Q.errors=[{instancePath:t+"/descriptors/"+M.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descri\
ptors/additionalProperties/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:f.allOf[2].then.properties.descriptors.additionalProperties,data:Y}],
!1;{var ae=!0;const O=Y.length;for(let v=0;v<O;v++){let H=Y[v];const Pe=e;if(!(typeof H=="number"&&isFinite(H)))return Q.errors=[{instancePath:t+"/descriptors/"+
M.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+v,schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/items/type",keyword:"type",params:{type:"n\
umber"},schema:f.allOf[2].then.properties.descriptors.additionalProperties.items.type,parentSchema:f.allOf[2].then.properties.descriptors.additionalProperties.items,
data:H}],!1;var ae=Pe===e;if(!ae)break}}}else return Q.errors=[{instancePath:t+"/descriptors/"+M.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/th\
en/properties/descriptors/additionalProperties/type",keyword:"type",params:{type:"array"},schema:f.allOf[2].then.properties.descriptors.additionalProperties.type,
parentSchema:f.allOf[2].then.properties.descriptors.additionalProperties,data:Y}],!1;var b=N===e;if(!b)break}else return Q.errors=[{instancePath:t+"/descriptors",
schemaPath:"#/allOf/2/then/properties/descriptors/type",keyword:"type",params:{type:"object"},schema:f.allOf[2].then.properties.descriptors.type,parentSchema:f.
allOf[2].then.properties.descriptors,data:c}],!1;var S=K===e}else var S=!0}}}var y=o===e;l=y}if(!l){const o={instancePath:t,schemaPath:"#/allOf/2/if",keyword:"i\
f",params:{failingKeyword:"then"},schema:f.allOf[2].if,parentSchema:f.allOf[2],data:r};return s===null?s=[o]:s.push(o),e++,Q.errors=s,!1}var T=R===e;if(T){const o=e,
z=e;let g=!0;const L=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="ordinal"){const K={};s===null?s=[K]:s.push(K),e++}var d=L===e;if(e=
z,s!==null&&(z?s.length=z:s=null),d){const K=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let M;if(r.values===void 0&&(M="values"))return Q.errors=[{instancePath:t,
schemaPath:"#/allOf/3/then/required",keyword:"required",params:{missingProperty:M},schema:f.allOf[3].then.required,parentSchema:f.allOf[3].then,data:r}],!1;{const Y=e;
for(const N in r)if(!(N==="type"||N==="label"||N==="unit"||N==="previously"||N==="when"||N==="otherwise"||N==="values"||N==="log")){return Q.errors=[{instancePath:t,
schemaPath:"#/allOf/3/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:N},schema:!1,parentSchema:f.allOf[3].then,data:r}],!1;
break}if(Y===e){if(r.values!==void 0){const N=e;ue(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"values",rootData:ce})||(s=s===null?ue.errors:
s.concat(ue.errors),e=s.length);var F=N===e}else var F=!0;if(F)if(r.log!==void 0){let N=r.log;const O=e;if(typeof N!="boolean")return Q.errors=[{instancePath:t+
"/log",schemaPath:"#/allOf/3/then/properties/log/type",keyword:"type",params:{type:"boolean"},schema:f.allOf[3].then.properties.log.type,parentSchema:f.allOf[3].
then.properties.log,data:N}],!1;var F=O===e}else var F=!0}}}var d=K===e;g=d}if(!g){const K={instancePath:t,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword:"\
then"},schema:f.allOf[3].if,parentSchema:f.allOf[3],data:r};return s===null?s=[K]:s.push(K),e++,Q.errors=s,!1}var T=o===e;if(T){const K=e,m=e;let M=!0;const Y=e;
if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="fidelity"){const O={};s===null?s=[O]:s.push(O),e++}var B=Y===e;if(e=m,s!==null&&(m?s.length=
m:s=null),B){const O=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let H;if(r.values===void 0&&(H="values")||r.costs===void 0&&(H="costs"))return Q.errors=[{instancePath:t,
schemaPath:"#/allOf/4/then/required",keyword:"required",params:{missingProperty:H},schema:f.allOf[4].then.required,parentSchema:f.allOf[4].then,data:r}],!1;{const Pe=e;
for(const V in r)if(!(V==="type"||V==="label"||V==="unit"||V==="previously"||V==="values"||V==="costs")){return Q.errors=[{instancePath:t,schemaPath:"#/allOf/4/\
then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:V},schema:!1,parentSchema:f.allOf[4].then,data:r}],!1;break}if(Pe===e){if(r.
values!==void 0){const V=e;ue(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"values",rootData:ce})||(s=s===null?ue.errors:s.concat(ue.errors),
e=s.length);var re=V===e}else var re=!0;if(re)if(r.costs!==void 0){let V=r.costs;const w=e;if(e===w)if(Array.isArray(V)){if(V.length>10)return Q.errors=[{instancePath:t+
"/costs",schemaPath:"#/allOf/4/then/properties/costs/maxItems",keyword:"maxItems",params:{limit:10},schema:10,parentSchema:f.allOf[4].then.properties.costs,data:V}],
!1;{var p=!0;const be=V.length;for(let ke=0;ke<be;ke++){let I=V[ke];const Ne=e;if(e===Ne)if(typeof I=="number"&&isFinite(I)){if(I>1e15||isNaN(I))return Q.errors=
[{instancePath:t+"/costs/"+ke,schemaPath:"#/allOf/4/then/properties/costs/items/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e15},schema:1e15,parentSchema:f.
allOf[4].then.properties.costs.items,data:I}],!1;if(I<=0||isNaN(I))return Q.errors=[{instancePath:t+"/costs/"+ke,schemaPath:"#/allOf/4/then/properties/costs/ite\
ms/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:f.allOf[4].then.properties.costs.items,data:I}],!1}else return Q.
errors=[{instancePath:t+"/costs/"+ke,schemaPath:"#/allOf/4/then/properties/costs/items/type",keyword:"type",params:{type:"number"},schema:f.allOf[4].then.properties.
costs.items.type,parentSchema:f.allOf[4].then.properties.costs.items,data:I}],!1;var p=Ne===e;if(!p)break}}}else return Q.errors=[{instancePath:t+"/costs",schemaPath:"\
#/allOf/4/then/properties/costs/type",keyword:"type",params:{type:"array"},schema:f.allOf[4].then.properties.costs.type,parentSchema:f.allOf[4].then.properties.
costs,data:V}],!1;var re=w===e}else var re=!0}}}var B=O===e;M=B}if(!M){const O={instancePath:t,schemaPath:"#/allOf/4/if",keyword:"if",params:{failingKeyword:"th\
en"},schema:f.allOf[4].if,parentSchema:f.allOf[4],data:r};return s===null?s=[O]:s.push(O),e++,Q.errors=s,!1}var T=K===e;if(T){const O=e,v=e;let H=!0;const Pe=e;
if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="fixed"){const w={};s===null?s=[w]:s.push(w),e++}var A=Pe===e;if(e=v,s!==null&&(v?s.length=
v:s=null),A){const w=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let be;if(r.value===void 0&&(be="value"))return Q.errors=[{instancePath:t,schemaPath:"#/allO\
f/5/then/required",keyword:"required",params:{missingProperty:be},schema:f.allOf[5].then.required,parentSchema:f.allOf[5].then,data:r}],!1;{const ke=e;for(const I in r)
if(!(I==="type"||I==="label"||I==="unit"||I==="previously"||I==="when"||I==="otherwise"||I==="value")){return Q.errors=[{instancePath:t,schemaPath:"#/allOf/5/th\
en/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:I},schema:!1,parentSchema:f.allOf[5].then,data:r}],!1;break}if(ke===e&&r.value!==
void 0){let I=r.value;if(typeof I!="string"&&!(typeof I=="number"&&isFinite(I))&&typeof I!="boolean")return Q.errors=[{instancePath:t+"/value",schemaPath:"#/def\
initions/value/type",keyword:"type",params:{type:ge.type},schema:ge.type,parentSchema:ge,data:I}],!1}}}var A=w===e;H=A}if(!H){const w={instancePath:t,schemaPath:"\
#/allOf/5/if",keyword:"if",params:{failingKeyword:"then"},schema:f.allOf[5].if,parentSchema:f.allOf[5],data:r};return s===null?s=[w]:s.push(w),e++,Q.errors=s,!1}
var T=O===e}}}}}return Q.errors=s,e===0}const se={description:"{ formula }, { series, reduce } or { series, measured, error }",type:"object",allOf:[{additionalProperties:!1,
properties:{formula:{description:'a formula as text, as in "0.3 * energy"',type:"string"},series:{$ref:"#/definitions/name"},reduce:{enum:["mean","sum","min","m\
ax","first","last"]},measured:{description:"a list of at least one number, with null for a gap",type:"array",minItems:1,maxItems:1e6,items:{description:"a finit\
e number, or null for a gap",type:["number","null"]}},error:{enum:["rmse","cvrmse","nmbe","mae","max"]},weights:{description:"a list with a weight for each meas\
ured value",type:"array",maxItems:1e6,items:{description:"a number of at least 0",type:["number","null"],minimum:0}},fittedParameters:{type:"integer",minimum:0}}},
{if:{required:["formula"]},then:{additionalProperties:!1,properties:{formula:!0}},else:{if:{required:["reduce"]},then:{required:["series"],additionalProperties:!1,
properties:{series:{description:"the name of a series that results report"},reduce:!0}},else:{required:["series","measured","error"],properties:{series:{description:"\
the name of a series that results report, or else a formula"},measured:{description:"the data to compare the series with, or else reduce"},error:{description:'o\
ne of "rmse", "cvrmse", "nmbe", "mae", "max"'}}}}}]};function fe(r,{instancePath:t="",parentData:qe,parentDataProperty:$e,rootData:ce=r}={}){let s=null,e=0;if(!(r&&
typeof r=="object"&&!Array.isArray(r)))return fe.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:se.type,parentSchema:se,
data:r}],!1;const n=e;if(r&&typeof r=="object"&&!Array.isArray(r)){const ae=e;for(const b in r)if(!(b==="formula"||b==="series"||b==="reduce"||b==="measured"||b===
"error"||b==="weights"||b==="fittedParameters")){return fe.errors=[{instancePath:t,schemaPath:"#/allOf/0/additionalProperties",keyword:"additionalProperties",params:{
additionalProperty:b},schema:!1,parentSchema:se.allOf[0],data:r}],!1;break}if(ae===e){if(r.formula!==void 0){let b=r.formula;const d=e;if(typeof b!="string")return fe.
errors=[{instancePath:t+"/formula",schemaPath:"#/allOf/0/properties/formula/type",keyword:"type",params:{type:"string"},schema:se.allOf[0].properties.formula.type,
parentSchema:se.allOf[0].properties.formula,data:b}],!1;var _=d===e}else var _=!0;if(_){if(r.series!==void 0){let b=r.series;const d=e;if(e===e)if(typeof b=="st\
ring"){if(!xe.test(b))return fe.errors=[{instancePath:t+"/series",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,\
200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:pe,data:b}],!1}else return fe.errors=[{instancePath:t+"/series",schemaPath:"#/definitions/name/type",keyword:"\
type",params:{type:"string"},schema:pe.type,parentSchema:pe,data:b}],!1;var _=d===e}else var _=!0;if(_){if(r.reduce!==void 0){let b=r.reduce;const d=e;if(!(b===
"mean"||b==="sum"||b==="min"||b==="max"||b==="first"||b==="last"))return fe.errors=[{instancePath:t+"/reduce",schemaPath:"#/allOf/0/properties/reduce/enum",keyword:"\
enum",params:{allowedValues:se.allOf[0].properties.reduce.enum},schema:se.allOf[0].properties.reduce.enum,parentSchema:se.allOf[0].properties.reduce,data:b}],!1;
var _=d===e}else var _=!0;if(_){if(r.measured!==void 0){let b=r.measured;const d=e;if(e===d)if(Array.isArray(b)){if(b.length>1e6)return fe.errors=[{instancePath:t+
"/measured",schemaPath:"#/allOf/0/properties/measured/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:se.allOf[0].properties.measured,data:b}],
!1;if(b.length<1)return fe.errors=[{instancePath:t+"/measured",schemaPath:"#/allOf/0/properties/measured/minItems",keyword:"minItems",params:{limit:1},schema:1,
parentSchema:se.allOf[0].properties.measured,data:b}],!1;{var T=!0;const B=b.length;for(let re=0;re<B;re++){let p=b[re];const A=e;if(!(typeof p=="number"&&isFinite(
p))&&p!==null)return fe.errors=[{instancePath:t+"/measured/"+re,schemaPath:"#/allOf/0/properties/measured/items/type",keyword:"type",params:{type:se.allOf[0].properties.
measured.items.type},schema:se.allOf[0].properties.measured.items.type,parentSchema:se.allOf[0].properties.measured.items,data:p}],!1;var T=A===e;if(!T)break}}}else
return fe.errors=[{instancePath:t+"/measured",schemaPath:"#/allOf/0/properties/measured/type",keyword:"type",params:{type:"array"},schema:se.allOf[0].properties.
measured.type,parentSchema:se.allOf[0].properties.measured,data:b}],!1;var _=d===e}else var _=!0;if(_){if(r.error!==void 0){let b=r.error;const d=e;if(!(b==="rm\
se"||b==="cvrmse"||b==="nmbe"||b==="mae"||b==="max"))return fe.errors=[{instancePath:t+"/error",schemaPath:"#/allOf/0/properties/error/enum",keyword:"enum",params:{
allowedValues:se.allOf[0].properties.error.enum},schema:se.allOf[0].properties.error.enum,parentSchema:se.allOf[0].properties.error,data:b}],!1;var _=d===e}else
var _=!0;if(_){if(r.weights!==void 0){let b=r.weights;const d=e;if(e===d)if(Array.isArray(b)){if(b.length>1e6)return fe.errors=[{instancePath:t+"/weights",schemaPath:"\
#/allOf/0/properties/weights/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:se.allOf[0].properties.weights,data:b}],!1;{var ee=!0;const B=b.
length;for(let re=0;re<B;re++){let p=b[re];const A=e;if(!(typeof p=="number"&&isFinite(p))&&p!==null)return fe.errors=[{instancePath:t+"/weights/"+re,schemaPath:"\
#/allOf/0/properties/weights/items/type",keyword:"type",params:{type:se.allOf[0].properties.weights.items.type},schema:se.allOf[0].properties.weights.items.type,
parentSchema:se.allOf[0].properties.weights.items,data:p}],!1;if(e===A&&typeof p=="number"&&isFinite(p)&&(p<0||isNaN(p)))return fe.errors=[{instancePath:t+"/wei\
ghts/"+re,schemaPath:"#/allOf/0/properties/weights/items/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:se.allOf[0].properties.
weights.items,data:p}],!1;var ee=A===e;if(!ee)break}}}else return fe.errors=[{instancePath:t+"/weights",schemaPath:"#/allOf/0/properties/weights/type",keyword:"\
type",params:{type:"array"},schema:se.allOf[0].properties.weights.type,parentSchema:se.allOf[0].properties.weights,data:b}],!1;var _=d===e}else var _=!0;if(_)if(r.
fittedParameters!==void 0){let b=r.fittedParameters;const d=e;if(!(typeof b=="number"&&!(b%1)&&!isNaN(b)&&isFinite(b)))return fe.errors=[{instancePath:t+"/fitte\
dParameters",schemaPath:"#/allOf/0/properties/fittedParameters/type",keyword:"type",params:{type:"integer"},schema:se.allOf[0].properties.fittedParameters.type,
parentSchema:se.allOf[0].properties.fittedParameters,data:b}],!1;if(e===d&&typeof b=="number"&&isFinite(b)&&(b<0||isNaN(b)))return fe.errors=[{instancePath:t+"/\
fittedParameters",schemaPath:"#/allOf/0/properties/fittedParameters/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:se.allOf[0].
properties.fittedParameters,data:b}],!1;var _=d===e}else var _=!0}}}}}}}var C=n===e;if(C){const ae=e,b=e;let d=!0;const F=e;if(r&&typeof r=="object"&&!Array.isArray(
r)){let p;if(r.formula===void 0&&(p="formula")){const A={};s===null?s=[A]:s.push(A),e++}}var y=F===e;e=b,s!==null&&(b?s.length=b:s=null);let B;if(y){const p=e;if(r&&
typeof r=="object"&&!Array.isArray(r)){for(const W in r)if(W!=="formula"){return fe.errors=[{instancePath:t,schemaPath:"#/allOf/1/then/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:W},schema:!1,parentSchema:se.allOf[1].then,data:r}],!1;break}}var y=p===e;d=y,B="then"}else{const p=e,A=e;let W=!0;
const P=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let h;if(r.reduce===void 0&&(h="reduce")){const R={};s===null?s=[R]:s.push(R),e++}}var S=P===e;e=A,s!==null&&
(A?s.length=A:s=null);let k;if(S){const h=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let i;if(r.series===void 0&&(i="series"))return fe.errors=[{instancePath:t,
schemaPath:"#/allOf/1/else/then/required",keyword:"required",params:{missingProperty:i},schema:se.allOf[1].else.then.required,parentSchema:se.allOf[1].else.then,
data:r}],!1;for(const l in r)if(!(l==="series"||l==="reduce")){return fe.errors=[{instancePath:t,schemaPath:"#/allOf/1/else/then/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:l},schema:!1,parentSchema:se.allOf[1].else.then,data:r}],!1;break}}var S=h===e;W=S,k="then"}else{const h=e;if(r&&
typeof r=="object"&&!Array.isArray(r)){let i;if(r.series===void 0&&(i="series")||r.measured===void 0&&(i="measured")||r.error===void 0&&(i="error"))return fe.errors=
[{instancePath:t,schemaPath:"#/allOf/1/else/else/required",keyword:"required",params:{missingProperty:i},schema:se.allOf[1].else.else.required,parentSchema:se.allOf[1].
else.else,data:r}],!1}var S=h===e;W=S,k="else"}if(!W){const h={instancePath:t,schemaPath:"#/allOf/1/else/if",keyword:"if",params:{failingKeyword:k},schema:se.allOf[1].
else.if,parentSchema:se.allOf[1].else,data:r};return s===null?s=[h]:s.push(h),e++,fe.errors=s,!1}var y=p===e;d=y,B="else"}if(!d){const p={instancePath:t,schemaPath:"\
#/allOf/1/if",keyword:"if",params:{failingKeyword:B},schema:se.allOf[1].if,parentSchema:se.allOf[1],data:r};return s===null?s=[p]:s.push(p),e++,fe.errors=s,!1}var C=ae===
e}return fe.errors=s,e===0}function D(r,{instancePath:t="",parentData:qe,parentDataProperty:$e,rootData:ce=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="objec\
t"&&!Array.isArray(r)){let h;if(r.space===void 0&&(h="space"))return D.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:h},
schema:u.required,parentSchema:u,data:r}],!1;{const R=e;for(const i in r)if(!Ve.call(u.properties,i)){return D.errors=[{instancePath:t,schemaPath:"#/additionalP\
roperties",keyword:"additionalProperties",params:{additionalProperty:i},schema:!1,parentSchema:u,data:r}],!1;break}if(R===e){if(r.name!==void 0){let i=r.name;const l=e;
if(typeof i!="string")return D.errors=[{instancePath:t+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type:"string"},schema:u.properties.name.
type,parentSchema:u.properties.name,data:i}],!1;var n=l===e}else var n=!0;if(n){if(r.space!==void 0){let i=r.space;const l=e;if(e===l)if(i&&typeof i=="object"&&
!Array.isArray(i)){if(Object.keys(i).length>1e3)return D.errors=[{instancePath:t+"/space",schemaPath:"#/properties/space/maxProperties",keyword:"maxProperties",
params:{limit:1e3},schema:1e3,parentSchema:u.properties.space,data:i}],!1;if(Object.keys(i).length<1)return D.errors=[{instancePath:t+"/space",schemaPath:"#/pro\
perties/space/minProperties",keyword:"minProperties",params:{limit:1},schema:1,parentSchema:u.properties.space,data:i}],!1;for(const a in i){const o=e;if(e===e)
if(typeof a=="string"){if(!xe.test(a)){const g={instancePath:t+"/space",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__\
$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:pe,data:a,propertyName:a};s===null?s=[g]:s.push(g),e++}}else{const g={instancePath:t+"/space",schemaPath:"\
#/definitions/name/type",keyword:"type",params:{type:"string"},schema:pe.type,parentSchema:pe,data:a,propertyName:a};s===null?s=[g]:s.push(g),e++}var _=o===e;if(!_){
const g={instancePath:t+"/space",schemaPath:"#/properties/space/propertyNames",keyword:"propertyNames",params:{propertyName:a},schema:u.properties.space.propertyNames,
parentSchema:u.properties.space,data:i};return s===null?s=[g]:s.push(g),e++,D.errors=s,!1;break}}if(_)for(const a in i){const o=e;Q(i[a],{instancePath:t+"/space\
/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),parentData:i,parentDataProperty:a,rootData:ce})||(s=s===null?Q.errors:s.concat(Q.errors),e=s.length);var T=o===e;if(!T)
break}}else return D.errors=[{instancePath:t+"/space",schemaPath:"#/properties/space/type",keyword:"type",params:{type:"object"},schema:u.properties.space.type,
parentSchema:u.properties.space,data:i}],!1;var n=l===e}else var n=!0;if(n){if(r.objectives!==void 0){let i=r.objectives;const l=e;if(e===l)if(i&&typeof i=="obj\
ect"&&!Array.isArray(i)){if(Object.keys(i).length>8)return D.errors=[{instancePath:t+"/objectives",schemaPath:"#/properties/objectives/maxProperties",keyword:"m\
axProperties",params:{limit:8},schema:8,parentSchema:u.properties.objectives,data:i}],!1;if(Object.keys(i).length<1)return D.errors=[{instancePath:t+"/objective\
s",schemaPath:"#/properties/objectives/minProperties",keyword:"minProperties",params:{limit:1},schema:1,parentSchema:u.properties.objectives,data:i}],!1;for(const a in i){
const o=e;if(e===e)if(typeof a=="string"){if(!xe.test(a)){const g={instancePath:t+"/objectives",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{
pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:pe,data:a,propertyName:a};s===null?s=[g]:s.push(g),e++}}else{const g={instancePath:t+
"/objectives",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:pe.type,parentSchema:pe,data:a,propertyName:a};s===null?s=[g]:s.
push(g),e++}var ee=o===e;if(!ee){const g={instancePath:t+"/objectives",schemaPath:"#/properties/objectives/propertyNames",keyword:"propertyNames",params:{propertyName:a},
schema:u.properties.objectives.propertyNames,parentSchema:u.properties.objectives,data:i};return s===null?s=[g]:s.push(g),e++,D.errors=s,!1;break}}if(ee)for(const a in i){
let o=i[a];const z=e,g=e;let L=!0;const c=e;if(!(o&&typeof o=="object"&&!Array.isArray(o))){const m={};s===null?s=[m]:s.push(m),e++}var C=c===e;e=g,s!==null&&(g?
s.length=g:s=null);let K;if(C){const m=e;if(e===m)if(o&&typeof o=="object"&&!Array.isArray(o)){let Y;if(o.target===void 0&&(Y="target"))return D.errors=[{instancePath:t+
"/objectives/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/then/required",keyword:"required",params:{missingProperty:Y},
schema:u.properties.objectives.additionalProperties.then.required,parentSchema:u.properties.objectives.additionalProperties.then,data:o}],!1;{const N=e;for(const O in o)
if(O!=="target"){return D.errors=[{instancePath:t+"/objectives/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperti\
es/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:O},schema:!1,parentSchema:u.properties.objectives.additionalProperties.then,
data:o}],!1;break}if(N===e&&o.target!==void 0){let O=o.target;if(!(typeof O=="number"&&isFinite(O)))return D.errors=[{instancePath:t+"/objectives/"+a.replace(/~/g,
"~0").replace(/\//g,"~1")+"/target",schemaPath:"#/properties/objectives/additionalProperties/then/properties/target/type",keyword:"type",params:{type:"number"},
schema:u.properties.objectives.additionalProperties.then.properties.target.type,parentSchema:u.properties.objectives.additionalProperties.then.properties.target,
data:O}],!1}}}else return D.errors=[{instancePath:t+"/objectives/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProper\
ties/then/type",keyword:"type",params:{type:"object"},schema:u.properties.objectives.additionalProperties.then.type,parentSchema:u.properties.objectives.additionalProperties.
then,data:o}],!1;var C=m===e;L=C,K="then"}else{const m=e;if(!(o==="minimize"||o==="maximize"))return D.errors=[{instancePath:t+"/objectives/"+a.replace(/~/g,"~0").
replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/else/enum",keyword:"enum",params:{allowedValues:u.properties.objectives.additionalProperties.
else.enum},schema:u.properties.objectives.additionalProperties.else.enum,parentSchema:u.properties.objectives.additionalProperties.else,data:o}],!1;var C=m===e;
L=C,K="else"}if(!L){const m={instancePath:t+"/objectives/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/if",
keyword:"if",params:{failingKeyword:K},schema:u.properties.objectives.additionalProperties.if,parentSchema:u.properties.objectives.additionalProperties,data:o};
return s===null?s=[m]:s.push(m),e++,D.errors=s,!1}var y=z===e;if(!y)break}}else return D.errors=[{instancePath:t+"/objectives",schemaPath:"#/properties/objectiv\
es/type",keyword:"type",params:{type:"object"},schema:u.properties.objectives.type,parentSchema:u.properties.objectives,data:i}],!1;var n=l===e}else var n=!0;if(n){
if(r.derived!==void 0){let i=r.derived;const l=e;if(e===l)if(i&&typeof i=="object"&&!Array.isArray(i)){if(Object.keys(i).length>500)return D.errors=[{instancePath:t+
"/derived",schemaPath:"#/properties/derived/maxProperties",keyword:"maxProperties",params:{limit:500},schema:500,parentSchema:u.properties.derived,data:i}],!1;for(const a in i){
const o=e;if(e===e)if(typeof a=="string"){if(!xe.test(a)){const g={instancePath:t+"/derived",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"\
^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:pe,data:a,propertyName:a};s===null?s=[g]:s.push(g),e++}}else{const g={instancePath:t+"\
/derived",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:pe.type,parentSchema:pe,data:a,propertyName:a};s===null?s=[g]:s.push(
g),e++}var S=o===e;if(!S){const g={instancePath:t+"/derived",schemaPath:"#/properties/derived/propertyNames",keyword:"propertyNames",params:{propertyName:a},schema:u.
properties.derived.propertyNames,parentSchema:u.properties.derived,data:i};return s===null?s=[g]:s.push(g),e++,D.errors=s,!1;break}}if(S)for(const a in i){const o=e;
fe(i[a],{instancePath:t+"/derived/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),parentData:i,parentDataProperty:a,rootData:ce})||(s=s===null?fe.errors:s.concat(fe.
errors),e=s.length);var ae=o===e;if(!ae)break}}else return D.errors=[{instancePath:t+"/derived",schemaPath:"#/properties/derived/type",keyword:"type",params:{type:"\
object"},schema:u.properties.derived.type,parentSchema:u.properties.derived,data:i}],!1;var n=l===e}else var n=!0;if(n){if(r.constraints!==void 0){let i=r.constraints;
const l=e;if(e===l)if(i&&typeof i=="object"&&!Array.isArray(i)){if(Object.keys(i).length>200)return D.errors=[{instancePath:t+"/constraints",schemaPath:"#/prope\
rties/constraints/maxProperties",keyword:"maxProperties",params:{limit:200},schema:200,parentSchema:u.properties.constraints,data:i}],!1;for(const a in i){const o=e;
if(e===e)if(typeof a=="string"){if(!xe.test(a)){const g={instancePath:t+"/constraints",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"\
^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:pe,data:a,propertyName:a};s===null?s=[g]:s.push(g),e++}}else{const g={instancePath:t+"\
/constraints",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:pe.type,parentSchema:pe,data:a,propertyName:a};s===null?s=[g]:s.
push(g),e++}var b=o===e;if(!b){const g={instancePath:t+"/constraints",schemaPath:"#/properties/constraints/propertyNames",keyword:"propertyNames",params:{propertyName:a},
schema:u.properties.constraints.propertyNames,parentSchema:u.properties.constraints,data:i};return s===null?s=[g]:s.push(g),e++,D.errors=s,!1;break}}if(b)for(const a in i){
let o=i[a];const z=e;if(e===z)if(o&&typeof o=="object"&&!Array.isArray(o)){const g=e;for(const L in o)if(!(L==="min"||L==="max")){return D.errors=[{instancePath:t+
"/constraints/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/constraints/additionalProperties/additionalProperties",keyword:"additionalProp\
erties",params:{additionalProperty:L},schema:!1,parentSchema:u.properties.constraints.additionalProperties,data:o}],!1;break}if(g===e){if(o.min!==void 0){let L=o.
min;const c=e;if(!(typeof L=="number"&&isFinite(L)))return D.errors=[{instancePath:t+"/constraints/"+a.replace(/~/g,"~0").replace(/\//g,"~1")+"/min",schemaPath:"\
#/properties/constraints/additionalProperties/properties/min/type",keyword:"type",params:{type:"number"},schema:u.properties.constraints.additionalProperties.properties.
min.type,parentSchema:u.properties.constraints.additionalProperties.properties.min,data:L}],!1;var d=c===e}else var d=!0;if(d)if(o.max!==void 0){let L=o.max;const c=e;
if(!(typeof L=="number"&&isFinite(L)))return D.errors=[{instancePath:t+"/constraints/"+a.replace(/~/g,"~0").replace(/\//g,"~1")+"/max",schemaPath:"#/properties/\
constraints/additionalProperties/properties/max/type",keyword:"type",params:{type:"number"},schema:u.properties.constraints.additionalProperties.properties.max.
type,parentSchema:u.properties.constraints.additionalProperties.properties.max,data:L}],!1;var d=c===e}else var d=!0}}else return D.errors=[{instancePath:t+"/co\
nstraints/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/constraints/additionalProperties/type",keyword:"type",params:{type:"object"},schema:u.
properties.constraints.additionalProperties.type,parentSchema:u.properties.constraints.additionalProperties,data:o}],!1;var F=z===e;if(!F)break}}else return D.errors=
[{instancePath:t+"/constraints",schemaPath:"#/properties/constraints/type",keyword:"type",params:{type:"object"},schema:u.properties.constraints.type,parentSchema:u.
properties.constraints,data:i}],!1;var n=l===e}else var n=!0;if(n){if(r.require!==void 0){let i=r.require;const l=e;if(e===l)if(Array.isArray(i)){if(i.length>200)
return D.errors=[{instancePath:t+"/require",schemaPath:"#/properties/require/maxItems",keyword:"maxItems",params:{limit:200},schema:200,parentSchema:u.properties.
require,data:i}],!1;{var B=!0;const a=i.length;for(let o=0;o<a;o++){let z=i[o];const g=e;if(typeof z!="string")return D.errors=[{instancePath:t+"/require/"+o,schemaPath:"\
#/properties/require/items/type",keyword:"type",params:{type:"string"},schema:u.properties.require.items.type,parentSchema:u.properties.require.items,data:z}],!1;
var B=g===e;if(!B)break}}}else return D.errors=[{instancePath:t+"/require",schemaPath:"#/properties/require/type",keyword:"type",params:{type:"array"},schema:u.
properties.require.type,parentSchema:u.properties.require,data:i}],!1;var n=l===e}else var n=!0;if(n){if(r.candidates!==void 0){let i=r.candidates;const l=e;if(e===
l)if(Array.isArray(i)){if(i.length>1e6)return D.errors=[{instancePath:t+"/candidates",schemaPath:"#/properties/candidates/maxItems",keyword:"maxItems",params:{limit:1e6},
schema:1e6,parentSchema:u.properties.candidates,data:i}],!1;if(i.length<1)return D.errors=[{instancePath:t+"/candidates",schemaPath:"#/properties/candidates/min\
Items",keyword:"minItems",params:{limit:1},schema:1,parentSchema:u.properties.candidates,data:i}],!1;{var re=!0;const a=i.length;for(let o=0;o<a;o++){let z=i[o];
const g=e;if(!(z&&typeof z=="object"&&!Array.isArray(z)))return D.errors=[{instancePath:t+"/candidates/"+o,schemaPath:"#/properties/candidates/items/type",keyword:"\
type",params:{type:"object"},schema:u.properties.candidates.items.type,parentSchema:u.properties.candidates.items,data:z}],!1;var re=g===e;if(!re)break}}}else return D.
errors=[{instancePath:t+"/candidates",schemaPath:"#/properties/candidates/type",keyword:"type",params:{type:"array"},schema:u.properties.candidates.type,parentSchema:u.
properties.candidates,data:i}],!1;var n=l===e}else var n=!0;if(n){if(r.budget!==void 0){let i=r.budget;const l=e;if(e===l)if(typeof i=="number"&&isFinite(i)){if(i>
1e15||isNaN(i))return D.errors=[{instancePath:t+"/budget",schemaPath:"#/properties/budget/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e15},schema:1e15,
parentSchema:u.properties.budget,data:i}],!1;if(i<=0||isNaN(i))return D.errors=[{instancePath:t+"/budget",schemaPath:"#/properties/budget/exclusiveMinimum",keyword:"\
exclusiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:u.properties.budget,data:i}],!1}else return D.errors=[{instancePath:t+"/budget",schemaPath:"\
#/properties/budget/type",keyword:"type",params:{type:"number"},schema:u.properties.budget.type,parentSchema:u.properties.budget,data:i}],!1;var n=l===e}else var n=!0;
if(n){if(r.seed!==void 0){let i=r.seed;const l=e;if(!(typeof i=="number"&&isFinite(i)))return D.errors=[{instancePath:t+"/seed",schemaPath:"#/properties/seed/ty\
pe",keyword:"type",params:{type:"number"},schema:u.properties.seed.type,parentSchema:u.properties.seed,data:i}],!1;var n=l===e}else var n=!0;if(n){if(r.algorithm!==
void 0){let i=r.algorithm;const l=e;if(typeof i!="string"&&!(i&&typeof i=="object"&&!Array.isArray(i)))return D.errors=[{instancePath:t+"/algorithm",schemaPath:"\
#/properties/algorithm/type",keyword:"type",params:{type:u.properties.algorithm.type},schema:u.properties.algorithm.type,parentSchema:u.properties.algorithm,data:i}],
!1;if(e===l&&i&&typeof i=="object"&&!Array.isArray(i)){let a;if(i.name===void 0&&(a="name"))return D.errors=[{instancePath:t+"/algorithm",schemaPath:"#/properti\
es/algorithm/required",keyword:"required",params:{missingProperty:a},schema:u.properties.algorithm.required,parentSchema:u.properties.algorithm,data:i}],!1;if(i.
name!==void 0){let o=i.name;if(typeof o!="string")return D.errors=[{instancePath:t+"/algorithm/name",schemaPath:"#/properties/algorithm/properties/name/type",keyword:"\
type",params:{type:"string"},schema:u.properties.algorithm.properties.name.type,parentSchema:u.properties.algorithm.properties.name,data:o}],!1}}var n=l===e}else
var n=!0;if(n){if(r.noise!==void 0){let i=r.noise;const l=e;if(typeof i!="boolean"&&!(i&&typeof i=="object"&&!Array.isArray(i)))return D.errors=[{instancePath:t+
"/noise",schemaPath:"#/properties/noise/type",keyword:"type",params:{type:u.properties.noise.type},schema:u.properties.noise.type,parentSchema:u.properties.noise,
data:i}],!1;if(e===l&&i&&typeof i=="object"&&!Array.isArray(i))for(const a in i){let o=i[a];const z=e;if(typeof o!="boolean"&&!(typeof o=="number"&&isFinite(o)))
return D.errors=[{instancePath:t+"/noise/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/noise/additionalProperties/type",keyword:"type",params:{
type:u.properties.noise.additionalProperties.type},schema:u.properties.noise.additionalProperties.type,parentSchema:u.properties.noise.additionalProperties,data:o}],
!1;if(e===z&&typeof o=="number"&&isFinite(o)&&(o<0||isNaN(o)))return D.errors=[{instancePath:t+"/noise/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/\
properties/noise/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:u.properties.noise.additionalProperties,
data:o}],!1;var p=z===e;if(!p)break}var n=l===e}else var n=!0;if(n){if(r.units!==void 0){let i=r.units;const l=e;if(e===l)if(i&&typeof i=="object"&&!Array.isArray(
i)){for(const a in i){const o=e;if(e===e)if(typeof a=="string"){if(!xe.test(a)){const g={instancePath:t+"/units",schemaPath:"#/definitions/name/pattern",keyword:"\
pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:pe,data:a,propertyName:a};s===null?s=[g]:s.push(g),e++}}else{
const g={instancePath:t+"/units",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:pe.type,parentSchema:pe,data:a,propertyName:a};
s===null?s=[g]:s.push(g),e++}var A=o===e;if(!A){const g={instancePath:t+"/units",schemaPath:"#/properties/units/propertyNames",keyword:"propertyNames",params:{propertyName:a},
schema:u.properties.units.propertyNames,parentSchema:u.properties.units,data:i};return s===null?s=[g]:s.push(g),e++,D.errors=s,!1;break}}if(A)for(const a in i){
let o=i[a];const z=e;if(typeof o!="string")return D.errors=[{instancePath:t+"/units/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/units/ad\
ditionalProperties/type",keyword:"type",params:{type:"string"},schema:u.properties.units.additionalProperties.type,parentSchema:u.properties.units.additionalProperties,
data:o}],!1;var W=z===e;if(!W)break}}else return D.errors=[{instancePath:t+"/units",schemaPath:"#/properties/units/type",keyword:"type",params:{type:"object"},schema:u.
properties.units.type,parentSchema:u.properties.units,data:i}],!1;var n=l===e}else var n=!0;if(n){if(r.labels!==void 0){let i=r.labels;const l=e;if(e===l)if(i&&
typeof i=="object"&&!Array.isArray(i)){for(const a in i){const o=e;if(e===e)if(typeof a=="string"){if(!xe.test(a)){const g={instancePath:t+"/labels",schemaPath:"\
#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:pe,data:a,propertyName:a};
s===null?s=[g]:s.push(g),e++}}else{const g={instancePath:t+"/labels",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:pe.type,parentSchema:pe,
data:a,propertyName:a};s===null?s=[g]:s.push(g),e++}var P=o===e;if(!P){const g={instancePath:t+"/labels",schemaPath:"#/properties/labels/propertyNames",keyword:"\
propertyNames",params:{propertyName:a},schema:u.properties.labels.propertyNames,parentSchema:u.properties.labels,data:i};return s===null?s=[g]:s.push(g),e++,D.errors=
s,!1;break}}if(P)for(const a in i){let o=i[a];const z=e;if(typeof o!="string")return D.errors=[{instancePath:t+"/labels/"+a.replace(/~/g,"~0").replace(/\//g,"~1"),
schemaPath:"#/properties/labels/additionalProperties/type",keyword:"type",params:{type:"string"},schema:u.properties.labels.additionalProperties.type,parentSchema:u.
properties.labels.additionalProperties,data:o}],!1;var k=z===e;if(!k)break}}else return D.errors=[{instancePath:t+"/labels",schemaPath:"#/properties/labels/type",
keyword:"type",params:{type:"object"},schema:u.properties.labels.type,parentSchema:u.properties.labels,data:i}],!1;var n=l===e}else var n=!0;if(n)if(r.stop!==void 0){
let i=r.stop;const l=e;if(e===l)if(i&&typeof i=="object"&&!Array.isArray(i)){const a=e;for(const o in i)if(!(o==="target"||o==="stall"||o==="deadline")){return D.
errors=[{instancePath:t+"/stop",schemaPath:"#/properties/stop/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:o},schema:!1,parentSchema:u.
properties.stop,data:i}],!1;break}if(a===e){if(i.target!==void 0){let o=i.target;const z=e;if(!(typeof o=="number"&&isFinite(o)))return D.errors=[{instancePath:t+
"/stop/target",schemaPath:"#/properties/stop/properties/target/type",keyword:"type",params:{type:"number"},schema:u.properties.stop.properties.target.type,parentSchema:u.
properties.stop.properties.target,data:o}],!1;var q=z===e}else var q=!0;if(q){if(i.stall!==void 0){let o=i.stall;const z=e;if(!(typeof o=="number"&&!(o%1)&&!isNaN(
o)&&isFinite(o)))return D.errors=[{instancePath:t+"/stop/stall",schemaPath:"#/properties/stop/properties/stall/type",keyword:"type",params:{type:"integer"},schema:u.
properties.stop.properties.stall.type,parentSchema:u.properties.stop.properties.stall,data:o}],!1;if(e===z&&typeof o=="number"&&isFinite(o)&&(o<1||isNaN(o)))return D.
errors=[{instancePath:t+"/stop/stall",schemaPath:"#/properties/stop/properties/stall/minimum",keyword:"minimum",params:{comparison:">=",limit:1},schema:1,parentSchema:u.
properties.stop.properties.stall,data:o}],!1;var q=z===e}else var q=!0;if(q)if(i.deadline!==void 0){let o=i.deadline;const z=e;if(typeof o!="string"&&!(typeof o==
"number"&&isFinite(o)))return D.errors=[{instancePath:t+"/stop/deadline",schemaPath:"#/properties/stop/properties/deadline/type",keyword:"type",params:{type:u.properties.
stop.properties.deadline.type},schema:u.properties.stop.properties.deadline.type,parentSchema:u.properties.stop.properties.deadline,data:o}],!1;if(e===z&&typeof o==
"string"&&!He.test(o))return D.errors=[{instancePath:t+"/stop/deadline",schemaPath:"#/properties/stop/properties/deadline/pattern",keyword:"pattern",params:{pattern:"\
^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$"},schema:"^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$",parentSchema:u.properties.stop.properties.deadline,data:o}],
!1;var q=z===e}else var q=!0}}}else return D.errors=[{instancePath:t+"/stop",schemaPath:"#/properties/stop/type",keyword:"type",params:{type:"object"},schema:u.
properties.stop.type,parentSchema:u.properties.stop,data:i}],!1;var n=l===e}else var n=!0}}}}}}}}}}}}}}}else return D.errors=[{instancePath:t,schemaPath:"#/type",
keyword:"type",params:{type:"object"},schema:u.type,parentSchema:u,data:r}],!1;return D.errors=s,e===0}export const validateCheckpoint=X;const Z={$schema:"http:\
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
t from the trials. It lies under the key atConstants if some trials were made at other values of a constant."}}}}},ie={type:"array",items:{type:"string"}},de={type:"\
object",additionalProperties:{type:["string","number","boolean"]}},ye={type:"integer",minimum:0},me={$comment:"The definition's candidates, a row each. null sta\
nds for a value that was left out.",type:"object",required:["names","rows"],additionalProperties:!1,properties:{names:{$ref:"#/definitions/names"},rows:{type:"a\
rray",minItems:1,maxItems:1e6,items:{type:"array",items:{type:["string","number","boolean","null"]}}}}};function Se(r,{instancePath:t="",parentData:qe,parentDataProperty:$e,
rootData:ce=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let C;if(r.names===void 0&&(C="names")||r.rows===void 0&&(C="rows"))return Se.
errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:C},schema:me.required,parentSchema:me,data:r}],!1;{const y=e;for(const S in r)
if(!(S==="names"||S==="rows")){return Se.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:S},
schema:!1,parentSchema:me,data:r}],!1;break}if(y===e){if(r.names!==void 0){let S=r.names;const ae=e;if(e===e)if(Array.isArray(S)){var n=!0;const d=S.length;for(let F=0;F<
d;F++){let B=S[F];const re=e;if(typeof B!="string")return Se.errors=[{instancePath:t+"/names/"+F,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{
type:"string"},schema:ie.items.type,parentSchema:ie.items,data:B}],!1;var n=re===e;if(!n)break}}else return Se.errors=[{instancePath:t+"/names",schemaPath:"#/de\
finitions/names/type",keyword:"type",params:{type:"array"},schema:ie.type,parentSchema:ie,data:S}],!1;var _=ae===e}else var _=!0;if(_)if(r.rows!==void 0){let S=r.
rows;const ae=e;if(e===ae)if(Array.isArray(S)){if(S.length>1e6)return Se.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/maxItems",keyword:"maxIte\
ms",params:{limit:1e6},schema:1e6,parentSchema:me.properties.rows,data:S}],!1;if(S.length<1)return Se.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/r\
ows/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:me.properties.rows,data:S}],!1;{var T=!0;const d=S.length;for(let F=0;F<d;F++){let B=S[F];
const re=e;if(e===re)if(Array.isArray(B)){var ee=!0;const A=B.length;for(let W=0;W<A;W++){let P=B[W];const k=e;if(typeof P!="string"&&!(typeof P=="number"&&isFinite(
P))&&typeof P!="boolean"&&P!==null)return Se.errors=[{instancePath:t+"/rows/"+F+"/"+W,schemaPath:"#/properties/rows/items/items/type",keyword:"type",params:{type:me.
properties.rows.items.items.type},schema:me.properties.rows.items.items.type,parentSchema:me.properties.rows.items.items,data:P}],!1;var ee=k===e;if(!ee)break}}else
return Se.errors=[{instancePath:t+"/rows/"+F,schemaPath:"#/properties/rows/items/type",keyword:"type",params:{type:"array"},schema:me.properties.rows.items.type,
parentSchema:me.properties.rows.items,data:B}],!1;var T=re===e;if(!T)break}}}else return Se.errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/type",
keyword:"type",params:{type:"array"},schema:me.properties.rows.type,parentSchema:me.properties.rows,data:S}],!1;var _=ae===e}else var _=!0}}}else return Se.errors=
[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:me.type,parentSchema:me,data:r}],!1;return Se.errors=s,e===0}const le={type:"o\
bject",required:["id","state","origin","params"],additionalProperties:!1,properties:{id:{$ref:"#/definitions/count"},state:{enum:["pending","complete","failed",
"retracted"]},origin:{enum:["asked","added"]},params:{$ref:"#/definitions/params"},suggested:{$ref:"#/definitions/params"},metrics:{$ref:"#/definitions/metrics"},
series:{$ref:"#/definitions/series"},partial:{const:!0},reason:{type:"string"},standardErrors:{$ref:"#/definitions/standardErrors"},notes:{type:"string"},source:{
$ref:"definition.json#/definitions/name"},carried:{$comment:"What changes of the question have done to it. Its params then also hold those that were dropped.",type:"\
object",additionalProperties:!1,properties:{assumed:{$ref:"#/definitions/names"},waivedReason:{type:"string"},wasPartial:{const:!0}}},askedAt:{type:"number"},finishedAt:{
type:"number"},sequence:{$comment:"Its place in the order in which results came.",type:"integer",minimum:0}}},we={type:"object",additionalProperties:{type:["num\
ber","string"],pattern:"^(NaN|-?Infinity|-0)$"}},x={$comment:"A short series is a list. A long one is Base64 of little-endian doubles, in pieces. In a journal, \
'as before' is the one that the trial has.",type:"object",additionalProperties:{type:["array","object","string"],pattern:"^as before$",maxItems:1e6,items:{type:[
"number","string"],pattern:"^(NaN|-?Infinity|-0)$"},required:["length","packed"],additionalProperties:!1,properties:{length:{type:"integer",minimum:0,maximum:1e6},
packed:{type:"array",items:{type:"string"}}}}},Ie={type:"object",additionalProperties:{type:"number",minimum:0}},Ke=new RegExp("^(NaN|-?Infinity|-0)$","u"),We=new RegExp(
"^as before$","u");function G(r,{instancePath:t="",parentData:qe,parentDataProperty:$e,rootData:ce=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.
isArray(r)){let B;if(r.id===void 0&&(B="id")||r.state===void 0&&(B="state")||r.origin===void 0&&(B="origin")||r.params===void 0&&(B="params"))return G.errors=[{
instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:B},schema:le.required,parentSchema:le,data:r}],!1;{const re=e;for(const p in r)
if(!Ve.call(le.properties,p)){return G.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:p},
schema:!1,parentSchema:le,data:r}],!1;break}if(re===e){if(r.id!==void 0){let p=r.id;const A=e,W=e;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p)))return G.
errors=[{instancePath:t+"/id",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ye.type,parentSchema:ye,data:p}],!1;if(e===W&&
typeof p=="number"&&isFinite(p)&&(p<0||isNaN(p)))return G.errors=[{instancePath:t+"/id",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:"\
>=",limit:0},schema:0,parentSchema:ye,data:p}],!1;var n=A===e}else var n=!0;if(n){if(r.state!==void 0){let p=r.state;const A=e;if(!(p==="pending"||p==="complete"||
p==="failed"||p==="retracted"))return G.errors=[{instancePath:t+"/state",schemaPath:"#/properties/state/enum",keyword:"enum",params:{allowedValues:le.properties.
state.enum},schema:le.properties.state.enum,parentSchema:le.properties.state,data:p}],!1;var n=A===e}else var n=!0;if(n){if(r.origin!==void 0){let p=r.origin;const A=e;
if(!(p==="asked"||p==="added"))return G.errors=[{instancePath:t+"/origin",schemaPath:"#/properties/origin/enum",keyword:"enum",params:{allowedValues:le.properties.
origin.enum},schema:le.properties.origin.enum,parentSchema:le.properties.origin,data:p}],!1;var n=A===e}else var n=!0;if(n){if(r.params!==void 0){let p=r.params;
const A=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const k in p){let q=p[k];const h=e;if(typeof q!="string"&&!(typeof q=="number"&&isFinite(q))&&
typeof q!="boolean")return G.errors=[{instancePath:t+"/params/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalProperties/t\
ype",keyword:"type",params:{type:de.additionalProperties.type},schema:de.additionalProperties.type,parentSchema:de.additionalProperties,data:q}],!1;var _=h===e;
if(!_)break}else return G.errors=[{instancePath:t+"/params",schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"object"},schema:de.type,parentSchema:de,
data:p}],!1;var n=A===e}else var n=!0;if(n){if(r.suggested!==void 0){let p=r.suggested;const A=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const k in p){
let q=p[k];const h=e;if(typeof q!="string"&&!(typeof q=="number"&&isFinite(q))&&typeof q!="boolean")return G.errors=[{instancePath:t+"/suggested/"+k.replace(/~/g,
"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalProperties/type",keyword:"type",params:{type:de.additionalProperties.type},schema:de.additionalProperties.
type,parentSchema:de.additionalProperties,data:q}],!1;var T=h===e;if(!T)break}else return G.errors=[{instancePath:t+"/suggested",schemaPath:"#/definitions/param\
s/type",keyword:"type",params:{type:"object"},schema:de.type,parentSchema:de,data:p}],!1;var n=A===e}else var n=!0;if(n){if(r.metrics!==void 0){let p=r.metrics;
const A=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const k in p){let q=p[k];const h=e;if(!(typeof q=="number"&&isFinite(q))&&typeof q!="string")
return G.errors=[{instancePath:t+"/metrics/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/metrics/additionalProperties/type",keyword:"type",
params:{type:we.additionalProperties.type},schema:we.additionalProperties.type,parentSchema:we.additionalProperties,data:q}],!1;if(e===h&&typeof q=="string"&&!Ke.
test(q))return G.errors=[{instancePath:t+"/metrics/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/metrics/additionalProperties/pattern",keyword:"\
pattern",params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:we.additionalProperties,data:q}],!1;var ee=h===e;if(!ee)break}else
return G.errors=[{instancePath:t+"/metrics",schemaPath:"#/definitions/metrics/type",keyword:"type",params:{type:"object"},schema:we.type,parentSchema:we,data:p}],
!1;var n=A===e}else var n=!0;if(n){if(r.series!==void 0){let p=r.series;const A=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const k in p){let q=p[k];
const h=e;if((!q||typeof q!="object")&&typeof q!="string")return G.errors=[{instancePath:t+"/series/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/def\
initions/series/additionalProperties/type",keyword:"type",params:{type:x.additionalProperties.type},schema:x.additionalProperties.type,parentSchema:x.additionalProperties,
data:q}],!1;if(e===h){if(typeof q=="string"&&!We.test(q))return G.errors=[{instancePath:t+"/series/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/defi\
nitions/series/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^as before$"},schema:"^as before$",parentSchema:x.additionalProperties,data:q}],
!1;if(e===h){if(Array.isArray(q)){if(q.length>1e6)return G.errors=[{instancePath:t+"/series/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions\
/series/additionalProperties/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:x.additionalProperties,data:q}],!1;{var C=!0;const R=q.length;
for(let i=0;i<R;i++){let l=q[i];const $=e;if(!(typeof l=="number"&&isFinite(l))&&typeof l!="string")return G.errors=[{instancePath:t+"/series/"+k.replace(/~/g,"\
~0").replace(/\//g,"~1")+"/"+i,schemaPath:"#/definitions/series/additionalProperties/items/type",keyword:"type",params:{type:x.additionalProperties.items.type},
schema:x.additionalProperties.items.type,parentSchema:x.additionalProperties.items,data:l}],!1;if(e===$&&typeof l=="string"&&!Ke.test(l))return G.errors=[{instancePath:t+
"/series/"+k.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+i,schemaPath:"#/definitions/series/additionalProperties/items/pattern",keyword:"pattern",params:{pattern:"\
^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:x.additionalProperties.items,data:l}],!1;var C=$===e;if(!C)break}}}if(e===h&&q&&typeof q=="o\
bject"&&!Array.isArray(q)){let R;if(q.length===void 0&&(R="length")||q.packed===void 0&&(R="packed"))return G.errors=[{instancePath:t+"/series/"+k.replace(/~/g,
"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/series/additionalProperties/required",keyword:"required",params:{missingProperty:R},schema:x.additionalProperties.
required,parentSchema:x.additionalProperties,data:q}],!1;{const i=e;for(const l in q)if(!(l==="length"||l==="packed")){return G.errors=[{instancePath:t+"/series\
/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/series/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:l},
schema:!1,parentSchema:x.additionalProperties,data:q}],!1;break}if(i===e){if(q.length!==void 0){let l=q.length;const $=e;if(!(typeof l=="number"&&!(l%1)&&!isNaN(
l)&&isFinite(l)))return G.errors=[{instancePath:t+"/series/"+k.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"#/definitions/series/additionalPrope\
rties/properties/length/type",keyword:"type",params:{type:"integer"},schema:x.additionalProperties.properties.length.type,parentSchema:x.additionalProperties.properties.
length,data:l}],!1;if(e===$&&typeof l=="number"&&isFinite(l)){if(l>1e6||isNaN(l))return G.errors=[{instancePath:t+"/series/"+k.replace(/~/g,"~0").replace(/\//g,
"~1")+"/length",schemaPath:"#/definitions/series/additionalProperties/properties/length/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e6},schema:1e6,
parentSchema:x.additionalProperties.properties.length,data:l}],!1;if(l<0||isNaN(l))return G.errors=[{instancePath:t+"/series/"+k.replace(/~/g,"~0").replace(/\//g,
"~1")+"/length",schemaPath:"#/definitions/series/additionalProperties/properties/length/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:x.
additionalProperties.properties.length,data:l}],!1}var y=$===e}else var y=!0;if(y)if(q.packed!==void 0){let l=q.packed;const $=e;if(e===$)if(Array.isArray(l)){var S=!0;
const o=l.length;for(let z=0;z<o;z++){let g=l[z];const L=e;if(typeof g!="string")return G.errors=[{instancePath:t+"/series/"+k.replace(/~/g,"~0").replace(/\//g,
"~1")+"/packed/"+z,schemaPath:"#/definitions/series/additionalProperties/properties/packed/items/type",keyword:"type",params:{type:"string"},schema:x.additionalProperties.
properties.packed.items.type,parentSchema:x.additionalProperties.properties.packed.items,data:g}],!1;var S=L===e;if(!S)break}}else return G.errors=[{instancePath:t+
"/series/"+k.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed",schemaPath:"#/definitions/series/additionalProperties/properties/packed/type",keyword:"type",params:{
type:"array"},schema:x.additionalProperties.properties.packed.type,parentSchema:x.additionalProperties.properties.packed,data:l}],!1;var y=$===e}else var y=!0}}}}}
var ae=h===e;if(!ae)break}else return G.errors=[{instancePath:t+"/series",schemaPath:"#/definitions/series/type",keyword:"type",params:{type:"object"},schema:x.
type,parentSchema:x,data:p}],!1;var n=A===e}else var n=!0;if(n){if(r.partial!==void 0){let p=r.partial;const A=e;if(p!==!0)return G.errors=[{instancePath:t+"/pa\
rtial",schemaPath:"#/properties/partial/const",keyword:"const",params:{allowedValue:!0},schema:!0,parentSchema:le.properties.partial,data:p}],!1;var n=A===e}else
var n=!0;if(n){if(r.reason!==void 0){let p=r.reason;const A=e;if(typeof p!="string")return G.errors=[{instancePath:t+"/reason",schemaPath:"#/properties/reason/t\
ype",keyword:"type",params:{type:"string"},schema:le.properties.reason.type,parentSchema:le.properties.reason,data:p}],!1;var n=A===e}else var n=!0;if(n){if(r.standardErrors!==
void 0){let p=r.standardErrors;const A=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const k in p){let q=p[k];const h=e;if(e===h)if(typeof q=="numb\
er"&&isFinite(q)){if(q<0||isNaN(q))return G.errors=[{instancePath:t+"/standardErrors/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/standa\
rdErrors/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:Ie.additionalProperties,data:q}],!1}else return G.
errors=[{instancePath:t+"/standardErrors/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/standardErrors/additionalProperties/type",keyword:"\
type",params:{type:"number"},schema:Ie.additionalProperties.type,parentSchema:Ie.additionalProperties,data:q}],!1;var b=h===e;if(!b)break}else return G.errors=[
{instancePath:t+"/standardErrors",schemaPath:"#/definitions/standardErrors/type",keyword:"type",params:{type:"object"},schema:Ie.type,parentSchema:Ie,data:p}],!1;
var n=A===e}else var n=!0;if(n){if(r.notes!==void 0){let p=r.notes;const A=e;if(typeof p!="string")return G.errors=[{instancePath:t+"/notes",schemaPath:"#/prope\
rties/notes/type",keyword:"type",params:{type:"string"},schema:le.properties.notes.type,parentSchema:le.properties.notes,data:p}],!1;var n=A===e}else var n=!0;if(n){
if(r.source!==void 0){let p=r.source;const A=e;if(e===e)if(typeof p=="string"){if(!xe.test(p))return G.errors=[{instancePath:t+"/source",schemaPath:"definition.\
json#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:pe,data:p}],!1}else
return G.errors=[{instancePath:t+"/source",schemaPath:"definition.json#/definitions/name/type",keyword:"type",params:{type:"string"},schema:pe.type,parentSchema:pe,
data:p}],!1;var n=A===e}else var n=!0;if(n){if(r.carried!==void 0){let p=r.carried;const A=e;if(e===A)if(p&&typeof p=="object"&&!Array.isArray(p)){const P=e;for(const k in p)
if(!(k==="assumed"||k==="waivedReason"||k==="wasPartial")){return G.errors=[{instancePath:t+"/carried",schemaPath:"#/properties/carried/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:k},schema:!1,parentSchema:le.properties.carried,data:p}],!1;break}if(P===e){if(p.assumed!==void 0){let k=p.assumed;
const q=e;if(e===e)if(Array.isArray(k)){var d=!0;const R=k.length;for(let i=0;i<R;i++){let l=k[i];const $=e;if(typeof l!="string")return G.errors=[{instancePath:t+
"/carried/assumed/"+i,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:ie.items.type,parentSchema:ie.items,data:l}],!1;var d=$===
e;if(!d)break}}else return G.errors=[{instancePath:t+"/carried/assumed",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:ie.type,
parentSchema:ie,data:k}],!1;var F=q===e}else var F=!0;if(F){if(p.waivedReason!==void 0){let k=p.waivedReason;const q=e;if(typeof k!="string")return G.errors=[{instancePath:t+
"/carried/waivedReason",schemaPath:"#/properties/carried/properties/waivedReason/type",keyword:"type",params:{type:"string"},schema:le.properties.carried.properties.
waivedReason.type,parentSchema:le.properties.carried.properties.waivedReason,data:k}],!1;var F=q===e}else var F=!0;if(F)if(p.wasPartial!==void 0){let k=p.wasPartial;
const q=e;if(k!==!0)return G.errors=[{instancePath:t+"/carried/wasPartial",schemaPath:"#/properties/carried/properties/wasPartial/const",keyword:"const",params:{
allowedValue:!0},schema:!0,parentSchema:le.properties.carried.properties.wasPartial,data:k}],!1;var F=q===e}else var F=!0}}}else return G.errors=[{instancePath:t+
"/carried",schemaPath:"#/properties/carried/type",keyword:"type",params:{type:"object"},schema:le.properties.carried.type,parentSchema:le.properties.carried,data:p}],
!1;var n=A===e}else var n=!0;if(n){if(r.askedAt!==void 0){let p=r.askedAt;const A=e;if(!(typeof p=="number"&&isFinite(p)))return G.errors=[{instancePath:t+"/ask\
edAt",schemaPath:"#/properties/askedAt/type",keyword:"type",params:{type:"number"},schema:le.properties.askedAt.type,parentSchema:le.properties.askedAt,data:p}],
!1;var n=A===e}else var n=!0;if(n){if(r.finishedAt!==void 0){let p=r.finishedAt;const A=e;if(!(typeof p=="number"&&isFinite(p)))return G.errors=[{instancePath:t+
"/finishedAt",schemaPath:"#/properties/finishedAt/type",keyword:"type",params:{type:"number"},schema:le.properties.finishedAt.type,parentSchema:le.properties.finishedAt,
data:p}],!1;var n=A===e}else var n=!0;if(n)if(r.sequence!==void 0){let p=r.sequence;const A=e;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p)))return G.
errors=[{instancePath:t+"/sequence",schemaPath:"#/properties/sequence/type",keyword:"type",params:{type:"integer"},schema:le.properties.sequence.type,parentSchema:le.
properties.sequence,data:p}],!1;if(e===A&&typeof p=="number"&&isFinite(p)&&(p<0||isNaN(p)))return G.errors=[{instancePath:t+"/sequence",schemaPath:"#/properties\
/sequence/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:le.properties.sequence,data:p}],!1;var n=A===e}else var n=!0}}}}}}}}}}}}}}}}}else
return G.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:le.type,parentSchema:le,data:r}],!1;return G.errors=s,e===0}const he={
type:"object",required:["asks","tickets"],additionalProperties:!1,properties:{idle:{$ref:"#/definitions/idle"},asks:{$ref:"#/definitions/count"},budget:{$ref:"#\
/definitions/count"},tickets:{$comment:"For each pending trial: its id, then the algorithm's ids for it.",type:"array",items:{type:"array",minItems:2,items:{type:"\
number"}}},state:{$comment:"The algorithm's own. Where it is absent or unusable, it is rebuilt from the trials. It lies under the key atConstants if some trials\
 were made at other values of a constant."}}},De={enum:["waiting","exhausted","algorithm"]};function _e(r,{instancePath:t="",parentData:qe,parentDataProperty:$e,
rootData:ce=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let ee;if(r.asks===void 0&&(ee="asks")||r.tickets===void 0&&(ee="tickets"))
return _e.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:ee},schema:he.required,parentSchema:he,data:r}],!1;{const C=e;
for(const y in r)if(!(y==="idle"||y==="asks"||y==="budget"||y==="tickets"||y==="state")){return _e.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:y},schema:!1,parentSchema:he,data:r}],!1;break}if(C===e){if(r.idle!==void 0){let y=r.idle;const S=e;if(!(y==="w\
aiting"||y==="exhausted"||y==="algorithm"))return _e.errors=[{instancePath:t+"/idle",schemaPath:"#/definitions/idle/enum",keyword:"enum",params:{allowedValues:De.
enum},schema:De.enum,parentSchema:De,data:y}],!1;var n=S===e}else var n=!0;if(n){if(r.asks!==void 0){let y=r.asks;const S=e,ae=e;if(!(typeof y=="number"&&!(y%1)&&
!isNaN(y)&&isFinite(y)))return _e.errors=[{instancePath:t+"/asks",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ye.type,parentSchema:ye,
data:y}],!1;if(e===ae&&typeof y=="number"&&isFinite(y)&&(y<0||isNaN(y)))return _e.errors=[{instancePath:t+"/asks",schemaPath:"#/definitions/count/minimum",keyword:"\
minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ye,data:y}],!1;var n=S===e}else var n=!0;if(n){if(r.budget!==void 0){let y=r.budget;const S=e,ae=e;
if(!(typeof y=="number"&&!(y%1)&&!isNaN(y)&&isFinite(y)))return _e.errors=[{instancePath:t+"/budget",schemaPath:"#/definitions/count/type",keyword:"type",params:{
type:"integer"},schema:ye.type,parentSchema:ye,data:y}],!1;if(e===ae&&typeof y=="number"&&isFinite(y)&&(y<0||isNaN(y)))return _e.errors=[{instancePath:t+"/budge\
t",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ye,data:y}],!1;var n=S===e}else var n=!0;if(n){
if(r.tickets!==void 0){let y=r.tickets;const S=e;if(e===S)if(Array.isArray(y)){var _=!0;const b=y.length;for(let d=0;d<b;d++){let F=y[d];const B=e;if(e===B)if(Array.
isArray(F)){if(F.length<2)return _e.errors=[{instancePath:t+"/tickets/"+d,schemaPath:"#/properties/tickets/items/minItems",keyword:"minItems",params:{limit:2},schema:2,
parentSchema:he.properties.tickets.items,data:F}],!1;{var T=!0;const p=F.length;for(let A=0;A<p;A++){let W=F[A];const P=e;if(!(typeof W=="number"&&isFinite(W)))
return _e.errors=[{instancePath:t+"/tickets/"+d+"/"+A,schemaPath:"#/properties/tickets/items/items/type",keyword:"type",params:{type:"number"},schema:he.properties.
tickets.items.items.type,parentSchema:he.properties.tickets.items.items,data:W}],!1;var T=P===e;if(!T)break}}}else return _e.errors=[{instancePath:t+"/tickets/"+
d,schemaPath:"#/properties/tickets/items/type",keyword:"type",params:{type:"array"},schema:he.properties.tickets.items.type,parentSchema:he.properties.tickets.items,
data:F}],!1;var _=B===e;if(!_)break}}else return _e.errors=[{instancePath:t+"/tickets",schemaPath:"#/properties/tickets/type",keyword:"type",params:{type:"array"},
schema:he.properties.tickets.type,parentSchema:he.properties.tickets,data:y}],!1;var n=S===e}else var n=!0;if(n)if(r.state!==void 0)var n=e===e;else var n=!0}}}}}}else
return _e.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:he.type,parentSchema:he,data:r}],!1;return _e.errors=s,e===0}
function U(r,{instancePath:t="",parentData:qe,parentDataProperty:$e,rootData:ce=r}={}){let s=null,e=0;if(!(r&&typeof r=="object"&&!Array.isArray(r)))return U.errors=
[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:f.type,parentSchema:f,data:r}],!1;const n=e;if(r&&typeof r=="object"&&!Array.isArray(
r)){let W;if(r.type===void 0&&(W="type"))return U.errors=[{instancePath:t,schemaPath:"#/allOf/0/required",keyword:"required",params:{missingProperty:W},schema:f.
allOf[0].required,parentSchema:f.allOf[0],data:r}],!1;if(r.type!==void 0){let P=r.type;const k=e;if(!(P==="float"||P==="int"||P==="choice"||P==="ordinal"||P==="\
fixed"||P==="fidelity"))return U.errors=[{instancePath:t+"/type",schemaPath:"#/allOf/0/properties/type/enum",keyword:"enum",params:{allowedValues:f.allOf[0].properties.
type.enum},schema:f.allOf[0].properties.type.enum,parentSchema:f.allOf[0].properties.type,data:P}],!1;var _=k===e}else var _=!0;if(_){if(r.label!==void 0){let P=r.
label;const k=e;if(typeof P!="string")return U.errors=[{instancePath:t+"/label",schemaPath:"#/allOf/0/properties/label/type",keyword:"type",params:{type:"string"},
schema:f.allOf[0].properties.label.type,parentSchema:f.allOf[0].properties.label,data:P}],!1;var _=k===e}else var _=!0;if(_){if(r.unit!==void 0){let P=r.unit;const k=e;
if(typeof P!="string")return U.errors=[{instancePath:t+"/unit",schemaPath:"#/allOf/0/properties/unit/type",keyword:"type",params:{type:"string"},schema:f.allOf[0].
properties.unit.type,parentSchema:f.allOf[0].properties.unit,data:P}],!1;var _=k===e}else var _=!0;if(_){if(r.when!==void 0){let P=r.when;const k=e;if(typeof P!=
"string")return U.errors=[{instancePath:t+"/when",schemaPath:"#/allOf/0/properties/when/type",keyword:"type",params:{type:"string"},schema:f.allOf[0].properties.
when.type,parentSchema:f.allOf[0].properties.when,data:P}],!1;var _=k===e}else var _=!0;if(_){if(r.otherwise!==void 0){let P=r.otherwise;const k=e;if(typeof P!=
"string"&&!(typeof P=="number"&&isFinite(P))&&typeof P!="boolean")return U.errors=[{instancePath:t+"/otherwise",schemaPath:"#/definitions/value/type",keyword:"t\
ype",params:{type:ge.type},schema:ge.type,parentSchema:ge,data:P}],!1;var _=k===e}else var _=!0;if(_)if(r.previously!==void 0){let P=r.previously;const k=e;if(typeof P!=
"string"&&!(typeof P=="number"&&isFinite(P))&&typeof P!="boolean")return U.errors=[{instancePath:t+"/previously",schemaPath:"#/definitions/value/type",keyword:"\
type",params:{type:ge.type},schema:ge.type,parentSchema:ge,data:P}],!1;var _=k===e}else var _=!0}}}}}var T=n===e;if(T){const W=e,P=e;let k=!0;const q=e;if(r&&typeof r==
"object"&&!Array.isArray(r)&&r.type!==void 0){let R=r.type;if(!(R==="float"||R==="int")){const i={};s===null?s=[i]:s.push(i),e++}}var ee=q===e;if(e=P,s!==null&&
(P?s.length=P:s=null),ee){const R=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let l;if(r.low===void 0&&(l="low")||r.high===void 0&&(l="high"))return U.errors=
[{instancePath:t,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty:l},schema:f.allOf[1].then.required,parentSchema:f.allOf[1].then,
data:r}],!1;{const $=e;for(const a in r)if(!Ve.call(f.allOf[1].then.properties,a)){return U.errors=[{instancePath:t,schemaPath:"#/allOf/1/then/additionalPropert\
ies",keyword:"additionalProperties",params:{additionalProperty:a},schema:!1,parentSchema:f.allOf[1].then,data:r}],!1;break}if($===e){if(r.low!==void 0){let a=r.
low;const o=e;if(!(typeof a=="number"&&isFinite(a)))return U.errors=[{instancePath:t+"/low",schemaPath:"#/allOf/1/then/properties/low/type",keyword:"type",params:{
type:"number"},schema:f.allOf[1].then.properties.low.type,parentSchema:f.allOf[1].then.properties.low,data:a}],!1;var C=o===e}else var C=!0;if(C){if(r.high!==void 0){
let a=r.high;const o=e;if(!(typeof a=="number"&&isFinite(a)))return U.errors=[{instancePath:t+"/high",schemaPath:"#/allOf/1/then/properties/high/type",keyword:"\
type",params:{type:"number"},schema:f.allOf[1].then.properties.high.type,parentSchema:f.allOf[1].then.properties.high,data:a}],!1;var C=o===e}else var C=!0;if(C){
if(r.step!==void 0){let a=r.step;const o=e;if(e===o)if(typeof a=="number"&&isFinite(a)){if(a<=0||isNaN(a))return U.errors=[{instancePath:t+"/step",schemaPath:"#\
/allOf/1/then/properties/step/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison:">",limit:0},schema:0,parentSchema:f.allOf[1].then.properties.step,
data:a}],!1}else return U.errors=[{instancePath:t+"/step",schemaPath:"#/allOf/1/then/properties/step/type",keyword:"type",params:{type:"number"},schema:f.allOf[1].
then.properties.step.type,parentSchema:f.allOf[1].then.properties.step,data:a}],!1;var C=o===e}else var C=!0;if(C)if(r.log!==void 0){let a=r.log;const o=e;if(typeof a!=
"boolean")return U.errors=[{instancePath:t+"/log",schemaPath:"#/allOf/1/then/properties/log/type",keyword:"type",params:{type:"boolean"},schema:f.allOf[1].then.
properties.log.type,parentSchema:f.allOf[1].then.properties.log,data:a}],!1;var C=o===e}else var C=!0}}}}}var ee=R===e;k=ee}if(!k){const R={instancePath:t,schemaPath:"\
#/allOf/1/if",keyword:"if",params:{failingKeyword:"then"},schema:f.allOf[1].if,parentSchema:f.allOf[1],data:r};return s===null?s=[R]:s.push(R),e++,U.errors=s,!1}
var T=W===e;if(T){const R=e,i=e;let l=!0;const $=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="choice"){const o={};s===null?s=[o]:s.
push(o),e++}var y=$===e;if(e=i,s!==null&&(i?s.length=i:s=null),y){const o=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let g;if(r.values===void 0&&(g="values"))
return U.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty:g},schema:f.allOf[2].then.required,parentSchema:f.
allOf[2].then,data:r}],!1;{const L=e;for(const c in r)if(!(c==="type"||c==="label"||c==="unit"||c==="previously"||c==="when"||c==="otherwise"||c==="values"||c===
"descriptors")){return U.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:c},schema:!1,
parentSchema:f.allOf[2].then,data:r}],!1;break}if(L===e){if(r.values!==void 0){const c=e;ue(r.values,{instancePath:t+"/values",parentData:r,parentDataProperty:"\
values",rootData:ce})||(s=s===null?ue.errors:s.concat(ue.errors),e=s.length);var S=c===e}else var S=!0;if(S)if(r.descriptors!==void 0){let c=r.descriptors;const K=e;
if(e===K)if(c&&typeof c=="object"&&!Array.isArray(c))for(const M in c){let Y=c[M];const N=e;if(e===N)if(Array.isArray(Y)){if(Y.length>1e4)return U.errors=[{instancePath:t+
"/descriptors/"+M.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/maxItems",keyword:"maxItems",params:{
limit:1e4},schema:1e4,parentSchema:f.allOf[2].then.properties.descriptors.additionalProperties,data:Y}],!1;if(Y.length<1)return U.errors=[{instancePath:t+"/desc\
riptors/"+M.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/minItems",keyword:"minItems",params:{limit:1},
schema:1,parentSchema:f.allOf[2].then.properties.descriptors.additionalProperties,data:Y}],!1;{var ae=!0;const O=Y.length;for(let v=0;v<O;v++){let H=Y[v];const Pe=e;
if(!(typeof H=="number"&&isFinite(H)))return U.errors=[{instancePath:t+"/descriptors/"+M.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+v,schemaPath:"#/allOf/2/then\
/properties/descriptors/additionalProperties/items/type",keyword:"type",params:{type:"number"},schema:f.allOf[2].then.properties.descriptors.additionalProperties.
items.type,parentSchema:f.allOf[2].then.properties.descriptors.additionalProperties.items,data:H}],!1;var ae=Pe===e;if(!ae)break}}}else return U.errors=[{instancePath:t+
"/descriptors/"+M.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/allOf/2/then/properties/descriptors/additionalProperties/type",keyword:"type",params:{type:"\
array"},schema:f.allOf[2].then.properties.descriptors.additionalProperties.type,parentSchema:f.allOf[2].then.properties.descriptors.additionalProperties,data:Y}],
!1;var b=N===e;if(!b)break}else return U.errors=[{instancePath:t+"/descriptors",schemaPath:"#/allOf/2/then/properties/descriptors/type",keyword:"type",params:{type:"\
object"},schema:f.allOf[2].then.properties.descriptors.type,parentSchema:f.allOf[2].then.properties.descriptors,data:c}],!1;var S=K===e}else var S=!0}}}var y=o===
e;l=y}if(!l){const o={instancePath:t,schemaPath:"#/allOf/2/if",keyword:"if",params:{failingKeyword:"then"},schema:f.allOf[2].if,parentSchema:f.allOf[2],data:r};
return s===null?s=[o]:s.push(o),e++,U.errors=s,!1}var T=R===e;if(T){const o=e,z=e;let g=!0;const L=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&
r.type!=="ordinal"){const K={};s===null?s=[K]:s.push(K),e++}var d=L===e;if(e=z,s!==null&&(z?s.length=z:s=null),d){const K=e;if(r&&typeof r=="object"&&!Array.isArray(
r)){let M;if(r.values===void 0&&(M="values"))return U.errors=[{instancePath:t,schemaPath:"#/allOf/3/then/required",keyword:"required",params:{missingProperty:M},
schema:f.allOf[3].then.required,parentSchema:f.allOf[3].then,data:r}],!1;{const Y=e;for(const N in r)if(!(N==="type"||N==="label"||N==="unit"||N==="previously"||
N==="when"||N==="otherwise"||N==="values"||N==="log")){return U.errors=[{instancePath:t,schemaPath:"#/allOf/3/then/additionalProperties",keyword:"additionalProp\
erties",params:{additionalProperty:N},schema:!1,parentSchema:f.allOf[3].then,data:r}],!1;break}if(Y===e){if(r.values!==void 0){const N=e;ue(r.values,{instancePath:t+
"/values",parentData:r,parentDataProperty:"values",rootData:ce})||(s=s===null?ue.errors:s.concat(ue.errors),e=s.length);var F=N===e}else var F=!0;if(F)if(r.log!==
void 0){let N=r.log;const O=e;if(typeof N!="boolean")return U.errors=[{instancePath:t+"/log",schemaPath:"#/allOf/3/then/properties/log/type",keyword:"type",params:{
type:"boolean"},schema:f.allOf[3].then.properties.log.type,parentSchema:f.allOf[3].then.properties.log,data:N}],!1;var F=O===e}else var F=!0}}}var d=K===e;g=d}if(!g){
const K={instancePath:t,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword:"then"},schema:f.allOf[3].if,parentSchema:f.allOf[3],data:r};return s===null?
s=[K]:s.push(K),e++,U.errors=s,!1}var T=o===e;if(T){const K=e,m=e;let M=!0;const Y=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="fid\
elity"){const O={};s===null?s=[O]:s.push(O),e++}var B=Y===e;if(e=m,s!==null&&(m?s.length=m:s=null),B){const O=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let H;
if(r.values===void 0&&(H="values")||r.costs===void 0&&(H="costs"))return U.errors=[{instancePath:t,schemaPath:"#/allOf/4/then/required",keyword:"required",params:{
missingProperty:H},schema:f.allOf[4].then.required,parentSchema:f.allOf[4].then,data:r}],!1;{const Pe=e;for(const V in r)if(!(V==="type"||V==="label"||V==="unit"||
V==="previously"||V==="values"||V==="costs")){return U.errors=[{instancePath:t,schemaPath:"#/allOf/4/then/additionalProperties",keyword:"additionalProperties",params:{
additionalProperty:V},schema:!1,parentSchema:f.allOf[4].then,data:r}],!1;break}if(Pe===e){if(r.values!==void 0){const V=e;ue(r.values,{instancePath:t+"/values",
parentData:r,parentDataProperty:"values",rootData:ce})||(s=s===null?ue.errors:s.concat(ue.errors),e=s.length);var re=V===e}else var re=!0;if(re)if(r.costs!==void 0){
let V=r.costs;const w=e;if(e===w)if(Array.isArray(V)){if(V.length>10)return U.errors=[{instancePath:t+"/costs",schemaPath:"#/allOf/4/then/properties/costs/maxIt\
ems",keyword:"maxItems",params:{limit:10},schema:10,parentSchema:f.allOf[4].then.properties.costs,data:V}],!1;{var p=!0;const be=V.length;for(let ke=0;ke<be;ke++){
let I=V[ke];const Ne=e;if(e===Ne)if(typeof I=="number"&&isFinite(I)){if(I>1e15||isNaN(I))return U.errors=[{instancePath:t+"/costs/"+ke,schemaPath:"#/allOf/4/the\
n/properties/costs/items/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e15},schema:1e15,parentSchema:f.allOf[4].then.properties.costs.items,data:I}],
!1;if(I<=0||isNaN(I))return U.errors=[{instancePath:t+"/costs/"+ke,schemaPath:"#/allOf/4/then/properties/costs/items/exclusiveMinimum",keyword:"exclusiveMinimum",
params:{comparison:">",limit:0},schema:0,parentSchema:f.allOf[4].then.properties.costs.items,data:I}],!1}else return U.errors=[{instancePath:t+"/costs/"+ke,schemaPath:"\
#/allOf/4/then/properties/costs/items/type",keyword:"type",params:{type:"number"},schema:f.allOf[4].then.properties.costs.items.type,parentSchema:f.allOf[4].then.
properties.costs.items,data:I}],!1;var p=Ne===e;if(!p)break}}}else return U.errors=[{instancePath:t+"/costs",schemaPath:"#/allOf/4/then/properties/costs/type",keyword:"\
type",params:{type:"array"},schema:f.allOf[4].then.properties.costs.type,parentSchema:f.allOf[4].then.properties.costs,data:V}],!1;var re=w===e}else var re=!0}}}
var B=O===e;M=B}if(!M){const O={instancePath:t,schemaPath:"#/allOf/4/if",keyword:"if",params:{failingKeyword:"then"},schema:f.allOf[4].if,parentSchema:f.allOf[4],
data:r};return s===null?s=[O]:s.push(O),e++,U.errors=s,!1}var T=K===e;if(T){const O=e,v=e;let H=!0;const Pe=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==
void 0&&r.type!=="fixed"){const w={};s===null?s=[w]:s.push(w),e++}var A=Pe===e;if(e=v,s!==null&&(v?s.length=v:s=null),A){const w=e;if(r&&typeof r=="object"&&!Array.
isArray(r)){let be;if(r.value===void 0&&(be="value"))return U.errors=[{instancePath:t,schemaPath:"#/allOf/5/then/required",keyword:"required",params:{missingProperty:be},
schema:f.allOf[5].then.required,parentSchema:f.allOf[5].then,data:r}],!1;{const ke=e;for(const I in r)if(!(I==="type"||I==="label"||I==="unit"||I==="previously"||
I==="when"||I==="otherwise"||I==="value")){return U.errors=[{instancePath:t,schemaPath:"#/allOf/5/then/additionalProperties",keyword:"additionalProperties",params:{
additionalProperty:I},schema:!1,parentSchema:f.allOf[5].then,data:r}],!1;break}if(ke===e&&r.value!==void 0){let I=r.value;if(typeof I!="string"&&!(typeof I=="nu\
mber"&&isFinite(I))&&typeof I!="boolean")return U.errors=[{instancePath:t+"/value",schemaPath:"#/definitions/value/type",keyword:"type",params:{type:ge.type},schema:ge.
type,parentSchema:ge,data:I}],!1}}}var A=w===e;H=A}if(!H){const w={instancePath:t,schemaPath:"#/allOf/5/if",keyword:"if",params:{failingKeyword:"then"},schema:f.
allOf[5].if,parentSchema:f.allOf[5],data:r};return s===null?s=[w]:s.push(w),e++,U.errors=s,!1}var T=O===e}}}}}return U.errors=s,e===0}function X(r,{instancePath:t="",
parentData:qe,parentDataProperty:$e,rootData:ce=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let k;if(r.format===void 0&&(k="form\
at")||r.version===void 0&&(k="version")||r.definition===void 0&&(k="definition")||r.order===void 0&&(k="order")||r.trials===void 0&&(k="trials")||r.queue===void 0&&
(k="queue")||r.search===void 0&&(k="search"))return X.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:k},schema:Z.required,
parentSchema:Z,data:r}],!1;{const q=e;for(const h in r)if(!Ve.call(Z.properties,h)){return X.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:h},schema:!1,parentSchema:Z,data:r}],!1;break}if(q===e){if(r.format!==void 0){let h=r.format;const R=e;if(h!=="\
dowser-study")return X.errors=[{instancePath:t+"/format",schemaPath:"#/properties/format/const",keyword:"const",params:{allowedValue:"dowser-study"},schema:"dow\
ser-study",parentSchema:Z.properties.format,data:h}],!1;var n=R===e}else var n=!0;if(n){if(r.version!==void 0){let h=r.version;const R=e;if(!(h===1||h===2))return X.
errors=[{instancePath:t+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues:Z.properties.version.enum},schema:Z.properties.version.
enum,parentSchema:Z.properties.version,data:h}],!1;var n=R===e}else var n=!0;if(n){if(r.checksum!==void 0){let h=r.checksum;const R=e;if(!(typeof h=="number"&&!(h%
1)&&!isNaN(h)&&isFinite(h)))return X.errors=[{instancePath:t+"/checksum",schemaPath:"#/properties/checksum/type",keyword:"type",params:{type:"integer"},schema:Z.
properties.checksum.type,parentSchema:Z.properties.checksum,data:h}],!1;var n=R===e}else var n=!0;if(n){if(r.definition!==void 0){let h=r.definition;const R=e;if(D(
h,{instancePath:t+"/definition",parentData:r,parentDataProperty:"definition",rootData:ce})||(s=s===null?D.errors:s.concat(D.errors),e=s.length),e===R)if(h&&typeof h==
"object"&&!Array.isArray(h)){let l;if(h.seed===void 0&&(l="seed")||h.algorithm===void 0&&(l="algorithm"))return X.errors=[{instancePath:t+"/definition",schemaPath:"\
#/properties/definition/required",keyword:"required",params:{missingProperty:l},schema:Z.properties.definition.required,parentSchema:Z.properties.definition,data:h}],
!1}else return X.errors=[{instancePath:t+"/definition",schemaPath:"#/properties/definition/type",keyword:"type",params:{type:"object"},schema:Z.properties.definition.
type,parentSchema:Z.properties.definition,data:h}],!1;var n=R===e}else var n=!0;if(n){if(r.candidates!==void 0){const h=e;Se(r.candidates,{instancePath:t+"/cand\
idates",parentData:r,parentDataProperty:"candidates",rootData:ce})||(s=s===null?Se.errors:s.concat(Se.errors),e=s.length);var n=h===e}else var n=!0;if(n){if(r.order!==
void 0){let h=r.order;const R=e;if(e===R)if(h&&typeof h=="object"&&!Array.isArray(h)){let l;if(h.space===void 0&&(l="space")||h.objectives===void 0&&(l="objecti\
ves")||h.constraints===void 0&&(l="constraints"))return X.errors=[{instancePath:t+"/order",schemaPath:"#/properties/order/required",keyword:"required",params:{missingProperty:l},
schema:Z.properties.order.required,parentSchema:Z.properties.order,data:h}],!1;{const $=e;for(const a in h)if(!(a==="space"||a==="objectives"||a==="constraints")){
return X.errors=[{instancePath:t+"/order",schemaPath:"#/properties/order/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:a},schema:!1,
parentSchema:Z.properties.order,data:h}],!1;break}if($===e){if(h.space!==void 0){let a=h.space;const o=e;if(e===e)if(Array.isArray(a)){var _=!0;const g=a.length;
for(let L=0;L<g;L++){let c=a[L];const K=e;if(typeof c!="string")return X.errors=[{instancePath:t+"/order/space/"+L,schemaPath:"#/definitions/names/items/type",keyword:"\
type",params:{type:"string"},schema:ie.items.type,parentSchema:ie.items,data:c}],!1;var _=K===e;if(!_)break}}else return X.errors=[{instancePath:t+"/order/space",
schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:ie.type,parentSchema:ie,data:a}],!1;var T=o===e}else var T=!0;if(T){if(h.objectives!==
void 0){let a=h.objectives;const o=e;if(e===e)if(Array.isArray(a)){var ee=!0;const L=a.length;for(let c=0;c<L;c++){let K=a[c];const m=e;if(typeof K!="string")return X.
errors=[{instancePath:t+"/order/objectives/"+c,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:ie.items.type,parentSchema:ie.
items,data:K}],!1;var ee=m===e;if(!ee)break}}else return X.errors=[{instancePath:t+"/order/objectives",schemaPath:"#/definitions/names/type",keyword:"type",params:{
type:"array"},schema:ie.type,parentSchema:ie,data:a}],!1;var T=o===e}else var T=!0;if(T)if(h.constraints!==void 0){let a=h.constraints;const o=e;if(e===e)if(Array.
isArray(a)){var C=!0;const L=a.length;for(let c=0;c<L;c++){let K=a[c];const m=e;if(typeof K!="string")return X.errors=[{instancePath:t+"/order/constraints/"+c,schemaPath:"\
#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:ie.items.type,parentSchema:ie.items,data:K}],!1;var C=m===e;if(!C)break}}else return X.
errors=[{instancePath:t+"/order/constraints",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:ie.type,parentSchema:ie,data:a}],
!1;var T=o===e}else var T=!0}}}}else return X.errors=[{instancePath:t+"/order",schemaPath:"#/properties/order/type",keyword:"type",params:{type:"object"},schema:Z.
properties.order.type,parentSchema:Z.properties.order,data:h}],!1;var n=R===e}else var n=!0;if(n){if(r.trials!==void 0){let h=r.trials;const R=e;if(e===R)if(Array.
isArray(h)){var y=!0;const l=h.length;for(let $=0;$<l;$++){const a=e;G(h[$],{instancePath:t+"/trials/"+$,parentData:h,parentDataProperty:$,rootData:ce})||(s=s===
null?G.errors:s.concat(G.errors),e=s.length);var y=a===e;if(!y)break}}else return X.errors=[{instancePath:t+"/trials",schemaPath:"#/properties/trials/type",keyword:"\
type",params:{type:"array"},schema:Z.properties.trials.type,parentSchema:Z.properties.trials,data:h}],!1;var n=R===e}else var n=!0;if(n){if(r.queue!==void 0){let h=r.
queue;const R=e;if(e===R)if(Array.isArray(h)){var S=!0;const l=h.length;for(let $=0;$<l;$++){let a=h[$];const o=e;if(e===e)if(a&&typeof a=="object"&&!Array.isArray(
a))for(const L in a){let c=a[L];const K=e;if(typeof c!="string"&&!(typeof c=="number"&&isFinite(c))&&typeof c!="boolean")return X.errors=[{instancePath:t+"/queu\
e/"+$+"/"+L.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalProperties/type",keyword:"type",params:{type:de.additionalProperties.
type},schema:de.additionalProperties.type,parentSchema:de.additionalProperties,data:c}],!1;var ae=K===e;if(!ae)break}else return X.errors=[{instancePath:t+"/que\
ue/"+$,schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"object"},schema:de.type,parentSchema:de,data:a}],!1;var S=o===e;if(!S)break}}else return X.
errors=[{instancePath:t+"/queue",schemaPath:"#/properties/queue/type",keyword:"type",params:{type:"array"},schema:Z.properties.queue.type,parentSchema:Z.properties.
queue,data:h}],!1;var n=R===e}else var n=!0;if(n){if(r.search!==void 0){const h=e;_e(r.search,{instancePath:t+"/search",parentData:r,parentDataProperty:"search",
rootData:ce})||(s=s===null?_e.errors:s.concat(_e.errors),e=s.length);var n=h===e}else var n=!0;if(n){if(r.revisions!==void 0){let h=r.revisions;const R=e;if(e===
R)if(Array.isArray(h)){var b=!0;const l=h.length;for(let $=0;$<l;$++){let a=h[$];const o=e;if(e===o)if(a&&typeof a=="object"&&!Array.isArray(a)){let g;if(a.at===
void 0&&(g="at")||a.trials===void 0&&(g="trials")||a.changes===void 0&&(g="changes")||a.effects===void 0&&(g="effects"))return X.errors=[{instancePath:t+"/revis\
ions/"+$,schemaPath:"#/properties/revisions/items/required",keyword:"required",params:{missingProperty:g},schema:Z.properties.revisions.items.required,parentSchema:Z.
properties.revisions.items,data:a}],!1;{const L=e;for(const c in a)if(!(c==="at"||c==="trials"||c==="changes"||c==="effects"||c==="needs")){return X.errors=[{instancePath:t+
"/revisions/"+$,schemaPath:"#/properties/revisions/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:c},schema:!1,parentSchema:Z.
properties.revisions.items,data:a}],!1;break}if(L===e){if(a.at!==void 0){let c=a.at;const K=e;if(!(typeof c=="number"&&isFinite(c)))return X.errors=[{instancePath:t+
"/revisions/"+$+"/at",schemaPath:"#/properties/revisions/items/properties/at/type",keyword:"type",params:{type:"number"},schema:Z.properties.revisions.items.properties.
at.type,parentSchema:Z.properties.revisions.items.properties.at,data:c}],!1;var d=K===e}else var d=!0;if(d){if(a.trials!==void 0){let c=a.trials;const K=e,m=e;if(!(typeof c==
"number"&&!(c%1)&&!isNaN(c)&&isFinite(c)))return X.errors=[{instancePath:t+"/revisions/"+$+"/trials",schemaPath:"#/definitions/count/type",keyword:"type",params:{
type:"integer"},schema:ye.type,parentSchema:ye,data:c}],!1;if(e===m&&typeof c=="number"&&isFinite(c)&&(c<0||isNaN(c)))return X.errors=[{instancePath:t+"/revisio\
ns/"+$+"/trials",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ye,data:c}],!1;var d=K===e}else
var d=!0;if(d){if(a.changes!==void 0){let c=a.changes;const K=e;if(e===e)if(Array.isArray(c)){var F=!0;const Y=c.length;for(let N=0;N<Y;N++){let O=c[N];const v=e;
if(typeof O!="string")return X.errors=[{instancePath:t+"/revisions/"+$+"/changes/"+N,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"st\
ring"},schema:ie.items.type,parentSchema:ie.items,data:O}],!1;var F=v===e;if(!F)break}}else return X.errors=[{instancePath:t+"/revisions/"+$+"/changes",schemaPath:"\
#/definitions/names/type",keyword:"type",params:{type:"array"},schema:ie.type,parentSchema:ie,data:c}],!1;var d=K===e}else var d=!0;if(d){if(a.effects!==void 0){
let c=a.effects;const K=e;if(e===e)if(Array.isArray(c)){var B=!0;const Y=c.length;for(let N=0;N<Y;N++){let O=c[N];const v=e;if(typeof O!="string")return X.errors=
[{instancePath:t+"/revisions/"+$+"/effects/"+N,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:ie.items.type,parentSchema:ie.
items,data:O}],!1;var B=v===e;if(!B)break}}else return X.errors=[{instancePath:t+"/revisions/"+$+"/effects",schemaPath:"#/definitions/names/type",keyword:"type",
params:{type:"array"},schema:ie.type,parentSchema:ie,data:c}],!1;var d=K===e}else var d=!0;if(d)if(a.needs!==void 0){let c=a.needs;const K=e;if(e===e)if(Array.isArray(
c)){var re=!0;const Y=c.length;for(let N=0;N<Y;N++){let O=c[N];const v=e;if(typeof O!="string")return X.errors=[{instancePath:t+"/revisions/"+$+"/needs/"+N,schemaPath:"\
#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:ie.items.type,parentSchema:ie.items,data:O}],!1;var re=v===e;if(!re)break}}else return X.
errors=[{instancePath:t+"/revisions/"+$+"/needs",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:ie.type,parentSchema:ie,data:c}],
!1;var d=K===e}else var d=!0}}}}}}else return X.errors=[{instancePath:t+"/revisions/"+$,schemaPath:"#/properties/revisions/items/type",keyword:"type",params:{type:"\
object"},schema:Z.properties.revisions.items.type,parentSchema:Z.properties.revisions.items,data:a}],!1;var b=o===e;if(!b)break}}else return X.errors=[{instancePath:t+
"/revisions",schemaPath:"#/properties/revisions/type",keyword:"type",params:{type:"array"},schema:Z.properties.revisions.type,parentSchema:Z.properties.revisions,
data:h}],!1;var n=R===e}else var n=!0;if(n){if(r.formerSpace!==void 0){let h=r.formerSpace;const R=e;if(e===R)if(h&&typeof h=="object"&&!Array.isArray(h)){for(const l in h){
const $=e;if(e===e)if(typeof l=="string"){if(!xe.test(l)){const o={instancePath:t+"/formerSpace",schemaPath:"definition.json#/definitions/name/pattern",keyword:"\
pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:pe,data:l,propertyName:l};s===null?s=[o]:s.push(o),e++}}else{
const o={instancePath:t+"/formerSpace",schemaPath:"definition.json#/definitions/name/type",keyword:"type",params:{type:"string"},schema:pe.type,parentSchema:pe,
data:l,propertyName:l};s===null?s=[o]:s.push(o),e++}var p=$===e;if(!p){const o={instancePath:t+"/formerSpace",schemaPath:"#/properties/formerSpace/propertyNames",
keyword:"propertyNames",params:{propertyName:l},schema:Z.properties.formerSpace.propertyNames,parentSchema:Z.properties.formerSpace,data:h};return s===null?s=[o]:
s.push(o),e++,X.errors=s,!1;break}}if(p)for(const l in h){const $=e;U(h[l],{instancePath:t+"/formerSpace/"+l.replace(/~/g,"~0").replace(/\//g,"~1"),parentData:h,
parentDataProperty:l,rootData:ce})||(s=s===null?U.errors:s.concat(U.errors),e=s.length);var A=$===e;if(!A)break}}else return X.errors=[{instancePath:t+"/formerS\
pace",schemaPath:"#/properties/formerSpace/type",keyword:"type",params:{type:"object"},schema:Z.properties.formerSpace.type,parentSchema:Z.properties.formerSpace,
data:h}],!1;var n=R===e}else var n=!0;if(n)if(r.formerRanges!==void 0){let h=r.formerRanges;const R=e;if(e===R)if(h&&typeof h=="object"&&!Array.isArray(h))for(const l in h){
let $=h[l];const a=e;if(e===a)if($&&typeof $=="object"&&!Array.isArray($)){let o;if($.low===void 0&&(o="low")||$.high===void 0&&(o="high"))return X.errors=[{instancePath:t+
"/formerRanges/"+l.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/formerRanges/additionalProperties/required",keyword:"required",params:{missingProperty:o},
schema:Z.properties.formerRanges.additionalProperties.required,parentSchema:Z.properties.formerRanges.additionalProperties,data:$}],!1;{const z=e;for(const g in $)
if(!(g==="low"||g==="high")){return X.errors=[{instancePath:t+"/formerRanges/"+l.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/formerRanges/ad\
ditionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:g},schema:!1,parentSchema:Z.properties.formerRanges.additionalProperties,
data:$}],!1;break}if(z===e){if($.low!==void 0){let g=$.low;const L=e;if(!(typeof g=="number"&&isFinite(g)))return X.errors=[{instancePath:t+"/formerRanges/"+l.replace(
/~/g,"~0").replace(/\//g,"~1")+"/low",schemaPath:"#/properties/formerRanges/additionalProperties/properties/low/type",keyword:"type",params:{type:"number"},schema:Z.
properties.formerRanges.additionalProperties.properties.low.type,parentSchema:Z.properties.formerRanges.additionalProperties.properties.low,data:g}],!1;var W=L===
e}else var W=!0;if(W)if($.high!==void 0){let g=$.high;const L=e;if(!(typeof g=="number"&&isFinite(g)))return X.errors=[{instancePath:t+"/formerRanges/"+l.replace(
/~/g,"~0").replace(/\//g,"~1")+"/high",schemaPath:"#/properties/formerRanges/additionalProperties/properties/high/type",keyword:"type",params:{type:"number"},schema:Z.
properties.formerRanges.additionalProperties.properties.high.type,parentSchema:Z.properties.formerRanges.additionalProperties.properties.high,data:g}],!1;var W=L===
e}else var W=!0}}}else return X.errors=[{instancePath:t+"/formerRanges/"+l.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/formerRanges/addition\
alProperties/type",keyword:"type",params:{type:"object"},schema:Z.properties.formerRanges.additionalProperties.type,parentSchema:Z.properties.formerRanges.additionalProperties,
data:$}],!1;var P=a===e;if(!P)break}else return X.errors=[{instancePath:t+"/formerRanges",schemaPath:"#/properties/formerRanges/type",keyword:"type",params:{type:"\
object"},schema:Z.properties.formerRanges.type,parentSchema:Z.properties.formerRanges,data:h}],!1;var n=R===e}else var n=!0}}}}}}}}}}}}}else return X.errors=[{instancePath:t,
schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:Z.type,parentSchema:Z,data:r}],!1;return X.errors=s,e===0}export const validateChange=j;const E={
$schema:"http://json-schema.org/draft-07/schema#",$id:"change.json",title:"One change to a dowser study, as its journal records it",type:"object",required:["typ\
e"],additionalProperties:!1,properties:{type:{enum:["ask","idle","tell","amend","add","enqueue","retract","reopen","update"]},id:{$ref:"checkpoint.json#/definit\
ions/count"},at:{type:"number"},params:{$ref:"checkpoint.json#/definitions/params"},given:{$ref:"checkpoint.json#/definitions/params"},metrics:{$ref:"checkpoint\
.json#/definitions/metrics"},series:{$ref:"checkpoint.json#/definitions/series"},partial:{const:!0},reason:{type:"string"},standardErrors:{$ref:"checkpoint.json\
#/definitions/standardErrors"},notes:{type:"string"},source:{$ref:"definition.json#/definitions/name"},why:{$ref:"checkpoint.json#/definitions/idle"},keepPending:{
const:!0},restatement:{$comment:"What a campaign's edited simulator did to the trials, as a part of an update.",type:"object",required:["changes","effects","tri\
als"],additionalProperties:!1,properties:{changes:{type:"array",items:{type:"string"}},effects:{type:"array",items:{type:"string"}},trials:{type:"array",items:{
type:"object",required:["id"],additionalProperties:!1,properties:{id:{$ref:"checkpoint.json#/definitions/count"},metrics:{$ref:"checkpoint.json#/definitions/met\
rics"},series:{$ref:"checkpoint.json#/definitions/series"},without:{type:"array",items:{type:"string"}},reason:{type:["string","null"]},retracted:{const:!0}}}}}},
changes:{type:"object"}},allOf:[{if:{properties:{type:{enum:["ask","tell","amend","add","retract","reopen"]}}},then:{required:["id","at"]}},{if:{properties:{type:{
enum:["ask","add","enqueue"]}}},then:{required:["params"]}},{if:{properties:{type:{const:"idle"}}},then:{required:["why"]}},{if:{properties:{type:{const:"update"}}},
then:{required:["changes"]}}]};function j(r,{instancePath:t="",parentData:qe,parentDataProperty:$e,rootData:ce=r}={}){let s=null,e=0;const n=e,_=e;let T=!0;const ee=e;
if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){let c=r.type;if(!(c==="ask"||c==="tell"||c==="amend"||c==="add"||c==="retract"||c==="reopen")){const K={};
s===null?s=[K]:s.push(K),e++}}var C=ee===e;if(e=_,s!==null&&(_?s.length=_:s=null),C){const c=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let m;if(r.id===void 0&&
(m="id")||r.at===void 0&&(m="at"))return j.errors=[{instancePath:t,schemaPath:"#/allOf/0/then/required",keyword:"required",params:{missingProperty:m},schema:E.allOf[0].
then.required,parentSchema:E.allOf[0].then,data:r}],!1}var C=c===e;T=C}if(!T){const c={instancePath:t,schemaPath:"#/allOf/0/if",keyword:"if",params:{failingKeyword:"\
then"},schema:E.allOf[0].if,parentSchema:E.allOf[0],data:r};return s===null?s=[c]:s.push(c),e++,j.errors=s,!1}var y=n===e;if(y){const c=e,K=e;let m=!0;const M=e;
if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){let N=r.type;if(!(N==="ask"||N==="add"||N==="enqueue")){const O={};s===null?s=[O]:s.push(O),e++}}var S=M===
e;if(e=K,s!==null&&(K?s.length=K:s=null),S){const N=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let v;if(r.params===void 0&&(v="params"))return j.errors=[{instancePath:t,
schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty:v},schema:E.allOf[1].then.required,parentSchema:E.allOf[1].then,data:r}],!1}var S=N===
e;m=S}if(!m){const N={instancePath:t,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:"then"},schema:E.allOf[1].if,parentSchema:E.allOf[1],data:r};
return s===null?s=[N]:s.push(N),e++,j.errors=s,!1}var y=c===e;if(y){const N=e,O=e;let v=!0;const H=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&
r.type!=="idle"){const V={};s===null?s=[V]:s.push(V),e++}var ae=H===e;if(e=O,s!==null&&(O?s.length=O:s=null),ae){const V=e;if(r&&typeof r=="object"&&!Array.isArray(
r)){let te;if(r.why===void 0&&(te="why"))return j.errors=[{instancePath:t,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty:te},schema:E.
allOf[2].then.required,parentSchema:E.allOf[2].then,data:r}],!1}var ae=V===e;v=ae}if(!v){const V={instancePath:t,schemaPath:"#/allOf/2/if",keyword:"if",params:{
failingKeyword:"then"},schema:E.allOf[2].if,parentSchema:E.allOf[2],data:r};return s===null?s=[V]:s.push(V),e++,j.errors=s,!1}var y=N===e;if(y){const V=e,w=e;let te=!0;
const be=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="update"){const I={};s===null?s=[I]:s.push(I),e++}var b=be===e;if(e=w,s!==null&&
(w?s.length=w:s=null),b){const I=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let J;if(r.changes===void 0&&(J="changes"))return j.errors=[{instancePath:t,schemaPath:"\
#/allOf/3/then/required",keyword:"required",params:{missingProperty:J},schema:E.allOf[3].then.required,parentSchema:E.allOf[3].then,data:r}],!1}var b=I===e;te=b}
if(!te){const I={instancePath:t,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword:"then"},schema:E.allOf[3].if,parentSchema:E.allOf[3],data:r};return s===
null?s=[I]:s.push(I),e++,j.errors=s,!1}var y=V===e}}}if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let c;if(r.type===void 0&&(c="type"))return j.errors=
[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:c},schema:E.required,parentSchema:E,data:r}],!1;{const K=e;for(const m in r)
if(!Ve.call(E.properties,m)){return j.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:m},schema:!1,
parentSchema:E,data:r}],!1;break}if(K===e){if(r.type!==void 0){let m=r.type;const M=e;if(!(m==="ask"||m==="idle"||m==="tell"||m==="amend"||m==="add"||m==="enque\
ue"||m==="retract"||m==="reopen"||m==="update"))return j.errors=[{instancePath:t+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues:E.
properties.type.enum},schema:E.properties.type.enum,parentSchema:E.properties.type,data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.id!==void 0){let m=r.id;const M=e,
Y=e;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m)))return j.errors=[{instancePath:t+"/id",schemaPath:"checkpoint.json#/definitions/count/type",keyword:"\
type",params:{type:"integer"},schema:ye.type,parentSchema:ye,data:m}],!1;if(e===Y&&typeof m=="number"&&isFinite(m)&&(m<0||isNaN(m)))return j.errors=[{instancePath:t+
"/id",schemaPath:"checkpoint.json#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ye,data:m}],!1;var d=M===
e}else var d=!0;if(d){if(r.at!==void 0){let m=r.at;const M=e;if(!(typeof m=="number"&&isFinite(m)))return j.errors=[{instancePath:t+"/at",schemaPath:"#/properti\
es/at/type",keyword:"type",params:{type:"number"},schema:E.properties.at.type,parentSchema:E.properties.at,data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.params!==
void 0){let m=r.params;const M=e;if(e===e)if(m&&typeof m=="object"&&!Array.isArray(m))for(const O in m){let v=m[O];const H=e;if(typeof v!="string"&&!(typeof v==
"number"&&isFinite(v))&&typeof v!="boolean")return j.errors=[{instancePath:t+"/params/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/de\
finitions/params/additionalProperties/type",keyword:"type",params:{type:de.additionalProperties.type},schema:de.additionalProperties.type,parentSchema:de.additionalProperties,
data:v}],!1;var F=H===e;if(!F)break}else return j.errors=[{instancePath:t+"/params",schemaPath:"checkpoint.json#/definitions/params/type",keyword:"type",params:{
type:"object"},schema:de.type,parentSchema:de,data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.given!==void 0){let m=r.given;const M=e;if(e===e)if(m&&typeof m==
"object"&&!Array.isArray(m))for(const O in m){let v=m[O];const H=e;if(typeof v!="string"&&!(typeof v=="number"&&isFinite(v))&&typeof v!="boolean")return j.errors=
[{instancePath:t+"/given/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/params/additionalProperties/type",keyword:"type",params:{
type:de.additionalProperties.type},schema:de.additionalProperties.type,parentSchema:de.additionalProperties,data:v}],!1;var B=H===e;if(!B)break}else return j.errors=
[{instancePath:t+"/given",schemaPath:"checkpoint.json#/definitions/params/type",keyword:"type",params:{type:"object"},schema:de.type,parentSchema:de,data:m}],!1;
var d=M===e}else var d=!0;if(d){if(r.metrics!==void 0){let m=r.metrics;const M=e;if(e===e)if(m&&typeof m=="object"&&!Array.isArray(m))for(const O in m){let v=m[O];
const H=e;if(!(typeof v=="number"&&isFinite(v))&&typeof v!="string")return j.errors=[{instancePath:t+"/metrics/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"\
checkpoint.json#/definitions/metrics/additionalProperties/type",keyword:"type",params:{type:we.additionalProperties.type},schema:we.additionalProperties.type,parentSchema:we.
additionalProperties,data:v}],!1;if(e===H&&typeof v=="string"&&!Ke.test(v))return j.errors=[{instancePath:t+"/metrics/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),
schemaPath:"checkpoint.json#/definitions/metrics/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infini\
ty|-0)$",parentSchema:we.additionalProperties,data:v}],!1;var re=H===e;if(!re)break}else return j.errors=[{instancePath:t+"/metrics",schemaPath:"checkpoint.json\
#/definitions/metrics/type",keyword:"type",params:{type:"object"},schema:we.type,parentSchema:we,data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.series!==void 0){
let m=r.series;const M=e;if(e===e)if(m&&typeof m=="object"&&!Array.isArray(m))for(const O in m){let v=m[O];const H=e;if((!v||typeof v!="object")&&typeof v!="str\
ing")return j.errors=[{instancePath:t+"/series/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/t\
ype",keyword:"type",params:{type:x.additionalProperties.type},schema:x.additionalProperties.type,parentSchema:x.additionalProperties,data:v}],!1;if(e===H){if(typeof v==
"string"&&!We.test(v))return j.errors=[{instancePath:t+"/series/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/addit\
ionalProperties/pattern",keyword:"pattern",params:{pattern:"^as before$"},schema:"^as before$",parentSchema:x.additionalProperties,data:v}],!1;if(e===H){if(Array.
isArray(v)){if(v.length>1e6)return j.errors=[{instancePath:t+"/series/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series\
/additionalProperties/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:x.additionalProperties,data:v}],!1;{var p=!0;const Pe=v.length;for(let V=0;V<
Pe;V++){let w=v[V];const te=e;if(!(typeof w=="number"&&isFinite(w))&&typeof w!="string")return j.errors=[{instancePath:t+"/series/"+O.replace(/~/g,"~0").replace(
/\//g,"~1")+"/"+V,schemaPath:"checkpoint.json#/definitions/series/additionalProperties/items/type",keyword:"type",params:{type:x.additionalProperties.items.type},
schema:x.additionalProperties.items.type,parentSchema:x.additionalProperties.items,data:w}],!1;if(e===te&&typeof w=="string"&&!Ke.test(w))return j.errors=[{instancePath:t+
"/series/"+O.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+V,schemaPath:"checkpoint.json#/definitions/series/additionalProperties/items/pattern",keyword:"pattern",
params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:x.additionalProperties.items,data:w}],!1;var p=te===e;if(!p)break}}}if(e===
H&&v&&typeof v=="object"&&!Array.isArray(v)){let Pe;if(v.length===void 0&&(Pe="length")||v.packed===void 0&&(Pe="packed"))return j.errors=[{instancePath:t+"/ser\
ies/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/required",keyword:"required",params:{missingProperty:Pe},
schema:x.additionalProperties.required,parentSchema:x.additionalProperties,data:v}],!1;{const V=e;for(const w in v)if(!(w==="length"||w==="packed")){return j.errors=
[{instancePath:t+"/series/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/additionalProperties",
keyword:"additionalProperties",params:{additionalProperty:w},schema:!1,parentSchema:x.additionalProperties,data:v}],!1;break}if(V===e){if(v.length!==void 0){let w=v.
length;const te=e;if(!(typeof w=="number"&&!(w%1)&&!isNaN(w)&&isFinite(w)))return j.errors=[{instancePath:t+"/series/"+O.replace(/~/g,"~0").replace(/\//g,"~1")+
"/length",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/properties/length/type",keyword:"type",params:{type:"integer"},schema:x.additionalProperties.
properties.length.type,parentSchema:x.additionalProperties.properties.length,data:w}],!1;if(e===te&&typeof w=="number"&&isFinite(w)){if(w>1e6||isNaN(w))return j.
errors=[{instancePath:t+"/series/"+O.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/prope\
rties/length/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e6},schema:1e6,parentSchema:x.additionalProperties.properties.length,data:w}],!1;if(w<0||
isNaN(w))return j.errors=[{instancePath:t+"/series/"+O.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"checkpoint.json#/definitions/series/addition\
alProperties/properties/length/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:x.additionalProperties.properties.length,data:w}],
!1}var A=te===e}else var A=!0;if(A)if(v.packed!==void 0){let w=v.packed;const te=e;if(e===te)if(Array.isArray(w)){var W=!0;const ke=w.length;for(let I=0;I<ke;I++){
let Ne=w[I];const J=e;if(typeof Ne!="string")return j.errors=[{instancePath:t+"/series/"+O.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed/"+I,schemaPath:"check\
point.json#/definitions/series/additionalProperties/properties/packed/items/type",keyword:"type",params:{type:"string"},schema:x.additionalProperties.properties.
packed.items.type,parentSchema:x.additionalProperties.properties.packed.items,data:Ne}],!1;var W=J===e;if(!W)break}}else return j.errors=[{instancePath:t+"/seri\
es/"+O.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/properties/packed/type",keyword:"ty\
pe",params:{type:"array"},schema:x.additionalProperties.properties.packed.type,parentSchema:x.additionalProperties.properties.packed,data:w}],!1;var A=te===e}else
var A=!0}}}}}var P=H===e;if(!P)break}else return j.errors=[{instancePath:t+"/series",schemaPath:"checkpoint.json#/definitions/series/type",keyword:"type",params:{
type:"object"},schema:x.type,parentSchema:x,data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.partial!==void 0){let m=r.partial;const M=e;if(m!==!0)return j.errors=
[{instancePath:t+"/partial",schemaPath:"#/properties/partial/const",keyword:"const",params:{allowedValue:!0},schema:!0,parentSchema:E.properties.partial,data:m}],
!1;var d=M===e}else var d=!0;if(d){if(r.reason!==void 0){let m=r.reason;const M=e;if(typeof m!="string")return j.errors=[{instancePath:t+"/reason",schemaPath:"#\
/properties/reason/type",keyword:"type",params:{type:"string"},schema:E.properties.reason.type,parentSchema:E.properties.reason,data:m}],!1;var d=M===e}else var d=!0;
if(d){if(r.standardErrors!==void 0){let m=r.standardErrors;const M=e;if(e===e)if(m&&typeof m=="object"&&!Array.isArray(m))for(const O in m){let v=m[O];const H=e;
if(e===H)if(typeof v=="number"&&isFinite(v)){if(v<0||isNaN(v))return j.errors=[{instancePath:t+"/standardErrors/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"\
checkpoint.json#/definitions/standardErrors/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:Ie.additionalProperties,
data:v}],!1}else return j.errors=[{instancePath:t+"/standardErrors/"+O.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/standardE\
rrors/additionalProperties/type",keyword:"type",params:{type:"number"},schema:Ie.additionalProperties.type,parentSchema:Ie.additionalProperties,data:v}],!1;var k=H===
e;if(!k)break}else return j.errors=[{instancePath:t+"/standardErrors",schemaPath:"checkpoint.json#/definitions/standardErrors/type",keyword:"type",params:{type:"\
object"},schema:Ie.type,parentSchema:Ie,data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.notes!==void 0){let m=r.notes;const M=e;if(typeof m!="string")return j.
errors=[{instancePath:t+"/notes",schemaPath:"#/properties/notes/type",keyword:"type",params:{type:"string"},schema:E.properties.notes.type,parentSchema:E.properties.
notes,data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.source!==void 0){let m=r.source;const M=e;if(e===e)if(typeof m=="string"){if(!xe.test(m))return j.errors=
[{instancePath:t+"/source",schemaPath:"definition.json#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__pr\
oto__$).{1,200}$",parentSchema:pe,data:m}],!1}else return j.errors=[{instancePath:t+"/source",schemaPath:"definition.json#/definitions/name/type",keyword:"type",
params:{type:"string"},schema:pe.type,parentSchema:pe,data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.why!==void 0){let m=r.why;const M=e;if(!(m==="waiting"||m===
"exhausted"||m==="algorithm"))return j.errors=[{instancePath:t+"/why",schemaPath:"checkpoint.json#/definitions/idle/enum",keyword:"enum",params:{allowedValues:De.
enum},schema:De.enum,parentSchema:De,data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.keepPending!==void 0){let m=r.keepPending;const M=e;if(m!==!0)return j.errors=
[{instancePath:t+"/keepPending",schemaPath:"#/properties/keepPending/const",keyword:"const",params:{allowedValue:!0},schema:!0,parentSchema:E.properties.keepPending,
data:m}],!1;var d=M===e}else var d=!0;if(d){if(r.restatement!==void 0){let m=r.restatement;const M=e;if(e===M)if(m&&typeof m=="object"&&!Array.isArray(m)){let N;
if(m.changes===void 0&&(N="changes")||m.effects===void 0&&(N="effects")||m.trials===void 0&&(N="trials"))return j.errors=[{instancePath:t+"/restatement",schemaPath:"\
#/properties/restatement/required",keyword:"required",params:{missingProperty:N},schema:E.properties.restatement.required,parentSchema:E.properties.restatement,
data:m}],!1;{const O=e;for(const v in m)if(!(v==="changes"||v==="effects"||v==="trials")){return j.errors=[{instancePath:t+"/restatement",schemaPath:"#/properti\
es/restatement/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:v},schema:!1,parentSchema:E.properties.restatement,data:m}],!1;break}
if(O===e){if(m.changes!==void 0){let v=m.changes;const H=e;if(e===H)if(Array.isArray(v)){var q=!0;const Pe=v.length;for(let V=0;V<Pe;V++){let w=v[V];const te=e;
if(typeof w!="string")return j.errors=[{instancePath:t+"/restatement/changes/"+V,schemaPath:"#/properties/restatement/properties/changes/items/type",keyword:"ty\
pe",params:{type:"string"},schema:E.properties.restatement.properties.changes.items.type,parentSchema:E.properties.restatement.properties.changes.items,data:w}],
!1;var q=te===e;if(!q)break}}else return j.errors=[{instancePath:t+"/restatement/changes",schemaPath:"#/properties/restatement/properties/changes/type",keyword:"\
type",params:{type:"array"},schema:E.properties.restatement.properties.changes.type,parentSchema:E.properties.restatement.properties.changes,data:v}],!1;var h=H===
e}else var h=!0;if(h){if(m.effects!==void 0){let v=m.effects;const H=e;if(e===H)if(Array.isArray(v)){var R=!0;const V=v.length;for(let w=0;w<V;w++){let te=v[w];
const be=e;if(typeof te!="string")return j.errors=[{instancePath:t+"/restatement/effects/"+w,schemaPath:"#/properties/restatement/properties/effects/items/type",
keyword:"type",params:{type:"string"},schema:E.properties.restatement.properties.effects.items.type,parentSchema:E.properties.restatement.properties.effects.items,
data:te}],!1;var R=be===e;if(!R)break}}else return j.errors=[{instancePath:t+"/restatement/effects",schemaPath:"#/properties/restatement/properties/effects/type",
keyword:"type",params:{type:"array"},schema:E.properties.restatement.properties.effects.type,parentSchema:E.properties.restatement.properties.effects,data:v}],!1;
var h=H===e}else var h=!0;if(h)if(m.trials!==void 0){let v=m.trials;const H=e;if(e===H)if(Array.isArray(v)){var i=!0;const V=v.length;for(let w=0;w<V;w++){let te=v[w];
const be=e;if(e===be)if(te&&typeof te=="object"&&!Array.isArray(te)){let I;if(te.id===void 0&&(I="id"))return j.errors=[{instancePath:t+"/restatement/trials/"+w,
schemaPath:"#/properties/restatement/properties/trials/items/required",keyword:"required",params:{missingProperty:I},schema:E.properties.restatement.properties.
trials.items.required,parentSchema:E.properties.restatement.properties.trials.items,data:te}],!1;{const Ne=e;for(const J in te)if(!(J==="id"||J==="metrics"||J===
"series"||J==="without"||J==="reason"||J==="retracted")){return j.errors=[{instancePath:t+"/restatement/trials/"+w,schemaPath:"#/properties/restatement/properti\
es/trials/items/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:J},schema:!1,parentSchema:E.properties.restatement.properties.trials.
items,data:te}],!1;break}if(Ne===e){if(te.id!==void 0){let J=te.id;const Oe=e,Ce=e;if(!(typeof J=="number"&&!(J%1)&&!isNaN(J)&&isFinite(J)))return j.errors=[{instancePath:t+
"/restatement/trials/"+w+"/id",schemaPath:"checkpoint.json#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ye.type,parentSchema:ye,data:J}],
!1;if(e===Ce&&typeof J=="number"&&isFinite(J)&&(J<0||isNaN(J)))return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/id",schemaPath:"checkpoint.json#/defi\
nitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ye,data:J}],!1;var l=Oe===e}else var l=!0;if(l){if(te.metrics!==
void 0){let J=te.metrics;const Oe=e;if(e===e)if(J&&typeof J=="object"&&!Array.isArray(J))for(const ve in J){let oe=J[ve];const Fe=e;if(!(typeof oe=="number"&&isFinite(
oe))&&typeof oe!="string")return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/metrics/"+ve.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint\
.json#/definitions/metrics/additionalProperties/type",keyword:"type",params:{type:we.additionalProperties.type},schema:we.additionalProperties.type,parentSchema:we.
additionalProperties,data:oe}],!1;if(e===Fe&&typeof oe=="string"&&!Ke.test(oe))return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/metrics/"+ve.replace(
/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/metrics/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinit\
y|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:we.additionalProperties,data:oe}],!1;var $=Fe===e;if(!$)break}else return j.errors=[{instancePath:t+"/resta\
tement/trials/"+w+"/metrics",schemaPath:"checkpoint.json#/definitions/metrics/type",keyword:"type",params:{type:"object"},schema:we.type,parentSchema:we,data:J}],
!1;var l=Oe===e}else var l=!0;if(l){if(te.series!==void 0){let J=te.series;const Oe=e;if(e===e)if(J&&typeof J=="object"&&!Array.isArray(J))for(const ve in J){let oe=J[ve];
const Fe=e;if((!oe||typeof oe!="object")&&typeof oe!="string")return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(
/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/type",keyword:"type",params:{type:x.additionalProperties.type},schema:x.additionalProperties.
type,parentSchema:x.additionalProperties,data:oe}],!1;if(e===Fe){if(typeof oe=="string"&&!We.test(oe))return j.errors=[{instancePath:t+"/restatement/trials/"+w+
"/series/"+ve.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/pattern",keyword:"pattern",params:{pattern:"\
^as before$"},schema:"^as before$",parentSchema:x.additionalProperties,data:oe}],!1;if(e===Fe){if(Array.isArray(oe)){if(oe.length>1e6)return j.errors=[{instancePath:t+
"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/maxItems",keyword:"\
maxItems",params:{limit:1e6},schema:1e6,parentSchema:x.additionalProperties,data:oe}],!1;{var a=!0;const Me=oe.length;for(let Re=0;Re<Me;Re++){let ne=oe[Re];const Ee=e;
if(!(typeof ne=="number"&&isFinite(ne))&&typeof ne!="string")return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(
/\//g,"~1")+"/"+Re,schemaPath:"checkpoint.json#/definitions/series/additionalProperties/items/type",keyword:"type",params:{type:x.additionalProperties.items.type},
schema:x.additionalProperties.items.type,parentSchema:x.additionalProperties.items,data:ne}],!1;if(e===Ee&&typeof ne=="string"&&!Ke.test(ne))return j.errors=[{instancePath:t+
"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(/\//g,"~1")+"/"+Re,schemaPath:"checkpoint.json#/definitions/series/additionalProperties/items/\
pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:x.additionalProperties.items,data:ne}],!1;var a=Ee===
e;if(!a)break}}}if(e===Fe&&oe&&typeof oe=="object"&&!Array.isArray(oe)){let Me;if(oe.length===void 0&&(Me="length")||oe.packed===void 0&&(Me="packed"))return j.
errors=[{instancePath:t+"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/series/additional\
Properties/required",keyword:"required",params:{missingProperty:Me},schema:x.additionalProperties.required,parentSchema:x.additionalProperties,data:oe}],!1;{const Re=e;
for(const ne in oe)if(!(ne==="length"||ne==="packed")){return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(/\//g,
"~1"),schemaPath:"checkpoint.json#/definitions/series/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:ne},schema:!1,
parentSchema:x.additionalProperties,data:oe}],!1;break}if(Re===e){if(oe.length!==void 0){let ne=oe.length;const Ee=e;if(!(typeof ne=="number"&&!(ne%1)&&!isNaN(ne)&&
isFinite(ne)))return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"checkpoint.js\
on#/definitions/series/additionalProperties/properties/length/type",keyword:"type",params:{type:"integer"},schema:x.additionalProperties.properties.length.type,
parentSchema:x.additionalProperties.properties.length,data:ne}],!1;if(e===Ee&&typeof ne=="number"&&isFinite(ne)){if(ne>1e6||isNaN(ne))return j.errors=[{instancePath:t+
"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"checkpoint.json#/definitions/series/additionalProperties/pro\
perties/length/maximum",keyword:"maximum",params:{comparison:"<=",limit:1e6},schema:1e6,parentSchema:x.additionalProperties.properties.length,data:ne}],!1;if(ne<
0||isNaN(ne))return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(/\//g,"~1")+"/length",schemaPath:"checkpoint.jso\
n#/definitions/series/additionalProperties/properties/length/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:x.additionalProperties.
properties.length,data:ne}],!1}var o=Ee===e}else var o=!0;if(o)if(oe.packed!==void 0){let ne=oe.packed;const Ee=e;if(e===Ee)if(Array.isArray(ne)){var z=!0;const Ze=ne.
length;for(let Te=0;Te<Ze;Te++){let Be=ne[Te];const Ge=e;if(typeof Be!="string")return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/series/"+ve.replace(
/~/g,"~0").replace(/\//g,"~1")+"/packed/"+Te,schemaPath:"checkpoint.json#/definitions/series/additionalProperties/properties/packed/items/type",keyword:"type",params:{
type:"string"},schema:x.additionalProperties.properties.packed.items.type,parentSchema:x.additionalProperties.properties.packed.items,data:Be}],!1;var z=Ge===e;
if(!z)break}}else return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/series/"+ve.replace(/~/g,"~0").replace(/\//g,"~1")+"/packed",schemaPath:"checkpoin\
t.json#/definitions/series/additionalProperties/properties/packed/type",keyword:"type",params:{type:"array"},schema:x.additionalProperties.properties.packed.type,
parentSchema:x.additionalProperties.properties.packed,data:ne}],!1;var o=Ee===e}else var o=!0}}}}}var g=Fe===e;if(!g)break}else return j.errors=[{instancePath:t+
"/restatement/trials/"+w+"/series",schemaPath:"checkpoint.json#/definitions/series/type",keyword:"type",params:{type:"object"},schema:x.type,parentSchema:x,data:J}],
!1;var l=Oe===e}else var l=!0;if(l){if(te.without!==void 0){let J=te.without;const Oe=e;if(e===Oe)if(Array.isArray(J)){var L=!0;const Je=J.length;for(let ve=0;ve<
Je;ve++){let oe=J[ve];const Fe=e;if(typeof oe!="string")return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/without/"+ve,schemaPath:"#/properties/restat\
ement/properties/trials/items/properties/without/items/type",keyword:"type",params:{type:"string"},schema:E.properties.restatement.properties.trials.items.properties.
without.items.type,parentSchema:E.properties.restatement.properties.trials.items.properties.without.items,data:oe}],!1;var L=Fe===e;if(!L)break}}else return j.errors=
[{instancePath:t+"/restatement/trials/"+w+"/without",schemaPath:"#/properties/restatement/properties/trials/items/properties/without/type",keyword:"type",params:{
type:"array"},schema:E.properties.restatement.properties.trials.items.properties.without.type,parentSchema:E.properties.restatement.properties.trials.items.properties.
without,data:J}],!1;var l=Oe===e}else var l=!0;if(l){if(te.reason!==void 0){let J=te.reason;const Oe=e;if(typeof J!="string"&&J!==null)return j.errors=[{instancePath:t+
"/restatement/trials/"+w+"/reason",schemaPath:"#/properties/restatement/properties/trials/items/properties/reason/type",keyword:"type",params:{type:E.properties.
restatement.properties.trials.items.properties.reason.type},schema:E.properties.restatement.properties.trials.items.properties.reason.type,parentSchema:E.properties.
restatement.properties.trials.items.properties.reason,data:J}],!1;var l=Oe===e}else var l=!0;if(l)if(te.retracted!==void 0){let J=te.retracted;const Oe=e;if(J!==
!0)return j.errors=[{instancePath:t+"/restatement/trials/"+w+"/retracted",schemaPath:"#/properties/restatement/properties/trials/items/properties/retracted/cons\
t",keyword:"const",params:{allowedValue:!0},schema:!0,parentSchema:E.properties.restatement.properties.trials.items.properties.retracted,data:J}],!1;var l=Oe===
e}else var l=!0}}}}}}}else return j.errors=[{instancePath:t+"/restatement/trials/"+w,schemaPath:"#/properties/restatement/properties/trials/items/type",keyword:"\
type",params:{type:"object"},schema:E.properties.restatement.properties.trials.items.type,parentSchema:E.properties.restatement.properties.trials.items,data:te}],
!1;var i=be===e;if(!i)break}}else return j.errors=[{instancePath:t+"/restatement/trials",schemaPath:"#/properties/restatement/properties/trials/type",keyword:"t\
ype",params:{type:"array"},schema:E.properties.restatement.properties.trials.type,parentSchema:E.properties.restatement.properties.trials,data:v}],!1;var h=H===
e}else var h=!0}}}}else return j.errors=[{instancePath:t+"/restatement",schemaPath:"#/properties/restatement/type",keyword:"type",params:{type:"object"},schema:E.
properties.restatement.type,parentSchema:E.properties.restatement,data:m}],!1;var d=M===e}else var d=!0;if(d)if(r.changes!==void 0){let m=r.changes;const M=e;if(!(m&&
typeof m=="object"&&!Array.isArray(m)))return j.errors=[{instancePath:t+"/changes",schemaPath:"#/properties/changes/type",keyword:"type",params:{type:"object"},
schema:E.properties.changes.type,parentSchema:E.properties.changes,data:m}],!1;var d=M===e}else var d=!0}}}}}}}}}}}}}}}}}else return j.errors=[{instancePath:t,schemaPath:"\
#/type",keyword:"type",params:{type:"object"},schema:E.type,parentSchema:E,data:r}],!1;return j.errors=s,e===0}export const validateCandidates=Ae;function Ae(r,{
instancePath:t="",parentData:qe,parentDataProperty:$e,rootData:ce=r}={}){let s=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let C;if(r.names===
void 0&&(C="names")||r.rows===void 0&&(C="rows"))return Ae.errors=[{instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:C},schema:me.
required,parentSchema:me,data:r}],!1;{const y=e;for(const S in r)if(!(S==="names"||S==="rows")){return Ae.errors=[{instancePath:t,schemaPath:"#/additionalProper\
ties",keyword:"additionalProperties",params:{additionalProperty:S},schema:!1,parentSchema:me,data:r}],!1;break}if(y===e){if(r.names!==void 0){let S=r.names;const ae=e;
if(e===e)if(Array.isArray(S)){var n=!0;const d=S.length;for(let F=0;F<d;F++){let B=S[F];const re=e;if(typeof B!="string")return Ae.errors=[{instancePath:t+"/nam\
es/"+F,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:ie.items.type,parentSchema:ie.items,data:B}],!1;var n=re===e;if(!n)
break}}else return Ae.errors=[{instancePath:t+"/names",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:ie.type,parentSchema:ie,
data:S}],!1;var _=ae===e}else var _=!0;if(_)if(r.rows!==void 0){let S=r.rows;const ae=e;if(e===ae)if(Array.isArray(S)){if(S.length>1e6)return Ae.errors=[{instancePath:t+
"/rows",schemaPath:"#/properties/rows/maxItems",keyword:"maxItems",params:{limit:1e6},schema:1e6,parentSchema:me.properties.rows,data:S}],!1;if(S.length<1)return Ae.
errors=[{instancePath:t+"/rows",schemaPath:"#/properties/rows/minItems",keyword:"minItems",params:{limit:1},schema:1,parentSchema:me.properties.rows,data:S}],!1;
{var T=!0;const d=S.length;for(let F=0;F<d;F++){let B=S[F];const re=e;if(e===re)if(Array.isArray(B)){var ee=!0;const A=B.length;for(let W=0;W<A;W++){let P=B[W];
const k=e;if(typeof P!="string"&&!(typeof P=="number"&&isFinite(P))&&typeof P!="boolean"&&P!==null)return Ae.errors=[{instancePath:t+"/rows/"+F+"/"+W,schemaPath:"\
#/properties/rows/items/items/type",keyword:"type",params:{type:me.properties.rows.items.items.type},schema:me.properties.rows.items.items.type,parentSchema:me.
properties.rows.items.items,data:P}],!1;var ee=k===e;if(!ee)break}}else return Ae.errors=[{instancePath:t+"/rows/"+F,schemaPath:"#/properties/rows/items/type",keyword:"\
type",params:{type:"array"},schema:me.properties.rows.items.type,parentSchema:me.properties.rows.items,data:B}],!1;var T=re===e;if(!T)break}}}else return Ae.errors=
[{instancePath:t+"/rows",schemaPath:"#/properties/rows/type",keyword:"type",params:{type:"array"},schema:me.properties.rows.type,parentSchema:me.properties.rows,
data:S}],!1;var _=ae===e}else var _=!0}}}else return Ae.errors=[{instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:me.type,parentSchema:me,
data:r}],!1;return Ae.errors=s,e===0}export const validateSearch=je;function je(r,{instancePath:t="",parentData:qe,parentDataProperty:$e,rootData:ce=r}={}){let s=null,
e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let ee;if(r.asks===void 0&&(ee="asks")||r.tickets===void 0&&(ee="tickets"))return je.errors=[{instancePath:t,
schemaPath:"#/required",keyword:"required",params:{missingProperty:ee},schema:he.required,parentSchema:he,data:r}],!1;{const C=e;for(const y in r)if(!(y==="idle"||
y==="asks"||y==="budget"||y==="tickets"||y==="state")){return je.errors=[{instancePath:t,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{
additionalProperty:y},schema:!1,parentSchema:he,data:r}],!1;break}if(C===e){if(r.idle!==void 0){let y=r.idle;const S=e;if(!(y==="waiting"||y==="exhausted"||y===
"algorithm"))return je.errors=[{instancePath:t+"/idle",schemaPath:"#/definitions/idle/enum",keyword:"enum",params:{allowedValues:De.enum},schema:De.enum,parentSchema:De,
data:y}],!1;var n=S===e}else var n=!0;if(n){if(r.asks!==void 0){let y=r.asks;const S=e,ae=e;if(!(typeof y=="number"&&!(y%1)&&!isNaN(y)&&isFinite(y)))return je.errors=
[{instancePath:t+"/asks",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ye.type,parentSchema:ye,data:y}],!1;if(e===ae&&typeof y==
"number"&&isFinite(y)&&(y<0||isNaN(y)))return je.errors=[{instancePath:t+"/asks",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:"\
>=",limit:0},schema:0,parentSchema:ye,data:y}],!1;var n=S===e}else var n=!0;if(n){if(r.budget!==void 0){let y=r.budget;const S=e,ae=e;if(!(typeof y=="number"&&!(y%
1)&&!isNaN(y)&&isFinite(y)))return je.errors=[{instancePath:t+"/budget",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:ye.type,
parentSchema:ye,data:y}],!1;if(e===ae&&typeof y=="number"&&isFinite(y)&&(y<0||isNaN(y)))return je.errors=[{instancePath:t+"/budget",schemaPath:"#/definitions/co\
unt/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:ye,data:y}],!1;var n=S===e}else var n=!0;if(n){if(r.tickets!==void 0){let y=r.
tickets;const S=e;if(e===S)if(Array.isArray(y)){var _=!0;const b=y.length;for(let d=0;d<b;d++){let F=y[d];const B=e;if(e===B)if(Array.isArray(F)){if(F.length<2)
return je.errors=[{instancePath:t+"/tickets/"+d,schemaPath:"#/properties/tickets/items/minItems",keyword:"minItems",params:{limit:2},schema:2,parentSchema:he.properties.
tickets.items,data:F}],!1;{var T=!0;const p=F.length;for(let A=0;A<p;A++){let W=F[A];const P=e;if(!(typeof W=="number"&&isFinite(W)))return je.errors=[{instancePath:t+
"/tickets/"+d+"/"+A,schemaPath:"#/properties/tickets/items/items/type",keyword:"type",params:{type:"number"},schema:he.properties.tickets.items.items.type,parentSchema:he.
properties.tickets.items.items,data:W}],!1;var T=P===e;if(!T)break}}}else return je.errors=[{instancePath:t+"/tickets/"+d,schemaPath:"#/properties/tickets/items\
/type",keyword:"type",params:{type:"array"},schema:he.properties.tickets.items.type,parentSchema:he.properties.tickets.items,data:F}],!1;var _=B===e;if(!_)break}}else
return je.errors=[{instancePath:t+"/tickets",schemaPath:"#/properties/tickets/type",keyword:"type",params:{type:"array"},schema:he.properties.tickets.type,parentSchema:he.
properties.tickets,data:y}],!1;var n=S===e}else var n=!0;if(n)if(r.state!==void 0)var n=e===e;else var n=!0}}}}}}else return je.errors=[{instancePath:t,schemaPath:"\
#/type",keyword:"type",params:{type:"object"},schema:he.type,parentSchema:he,data:r}],!1;return je.errors=s,e===0}
