// Generated from ../schemas by scripts/validators.mjs. Do not edit.
"use strict";export const validateDefinition=g;const f={$schema:"http://json-schema.org/draft-07/schema#",$id:"definition.json",title:"A dowser study definition",type:"objec\
t",required:["space"],additionalProperties:!1,properties:{name:{type:"string"},space:{description:'the parameters by name, as in { width: { type: "float", low: \
1, high: 9 } }',type:"object",minProperties:1,maxProperties:1e3,propertyNames:{$ref:"#/definitions/name"},additionalProperties:{$ref:"#/definitions/parameter"}},
objectives:{description:'a direction for each metric, as in { cost: "minimize" }',type:"object",minProperties:1,maxProperties:8,propertyNames:{$ref:"#/definitio\
ns/name"},additionalProperties:{enum:["minimize","maximize"]}},constraints:{description:"limits for each metric, as in { stress: { max: 250 } }",type:"object",maxProperties:200,
propertyNames:{$ref:"#/definitions/name"},additionalProperties:{description:"min, max or both, as in { max: 250 }",type:"object",additionalProperties:!1,properties:{
min:{type:"number"},max:{type:"number"}}}},require:{description:'a list of conditions, as in ["a + b <= 10"]',type:"array",maxItems:200,items:{type:"string"}},budget:{
description:"a whole number of at least 1",type:"integer",minimum:1,maximum:1e15},seed:{type:"number"},algorithm:{description:'a name, or a name with options, a\
s in { name: "hdea", populationSize: 40 }',type:["string","object"],required:["name"],properties:{name:{type:"string"}}},noise:{description:"true, or a standard\
 deviation for each noisy metric, as in { yield: 0.5 }",type:["boolean","object"],additionalProperties:{description:"true, false or a standard deviation",type:[
"boolean","number"],minimum:0}},units:{description:'a unit for each metric, as in { energy: "kWh" }',type:"object",propertyNames:{$ref:"#/definitions/name"},additionalProperties:{
type:"string"}},stop:{description:"any of target, stall and deadline, as in { stall: 40 }",type:"object",additionalProperties:!1,properties:{target:{type:"numbe\
r"},stall:{description:"a whole number of trials, at least 1",type:"integer",minimum:1},deadline:{description:'a time such as "2030-01-31T18:00:00Z"',type:["str\
ing","number"],pattern:"^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$"}}}},definitions:{name:{description:"a name of 1 to 200 characters on one line, other than \
__proto__",type:"string",pattern:"^(?!__proto__$).{1,200}$"},value:{description:"text, a finite number, true or false",type:["string","number","boolean"]},parameter:{
description:'a type and its range, as in { type: "float", low: 1, high: 9 }',type:"object",allOf:[{required:["type"],properties:{type:{enum:["float","int","choi\
ce","fixed"]},label:{type:"string"},unit:{type:"string"}}},{if:{properties:{type:{enum:["float","int"]}}},then:{required:["low","high"],additionalProperties:!1,
properties:{type:!0,label:!0,unit:!0,low:{type:"number"},high:{type:"number"},step:{description:"a number above 0",type:"number",exclusiveMinimum:0},log:{type:"\
boolean"}}}},{if:{properties:{type:{const:"choice"}}},then:{required:["values"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,values:{description:"\
a list of at least one value",type:"array",minItems:1,maxItems:1e4,items:{$ref:"#/definitions/value"}}}}},{if:{properties:{type:{const:"fixed"}}},then:{required:[
"value"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,value:{$ref:"#/definitions/value"}}}}]}}},Z={description:"a name of 1 to 200 characters on\
 one line, other than __proto__",type:"string",pattern:"^(?!__proto__$).{1,200}$"},ae=Object.prototype.hasOwnProperty,se=new RegExp("^(?!__proto__$).{1,200}$","\
u"),oe=new RegExp("^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$","u"),P={description:'a type and its range, as in { type: "float", low: 1, high: 9 }',type:"obje\
ct",allOf:[{required:["type"],properties:{type:{enum:["float","int","choice","fixed"]},label:{type:"string"},unit:{type:"string"}}},{if:{properties:{type:{enum:[
"float","int"]}}},then:{required:["low","high"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,low:{type:"number"},high:{type:"number"},step:{description:"\
a number above 0",type:"number",exclusiveMinimum:0},log:{type:"boolean"}}}},{if:{properties:{type:{const:"choice"}}},then:{required:["values"],additionalProperties:!1,
properties:{type:!0,label:!0,unit:!0,values:{description:"a list of at least one value",type:"array",minItems:1,maxItems:1e4,items:{$ref:"#/definitions/value"}}}}},
{if:{properties:{type:{const:"fixed"}}},then:{required:["value"],additionalProperties:!1,properties:{type:!0,label:!0,unit:!0,value:{$ref:"#/definitions/value"}}}}]},
re={description:"text, a finite number, true or false",type:["string","number","boolean"]};function O(r,{instancePath:s="",parentData:Y,parentDataProperty:ee,rootData:H=r}={}){
let a=null,e=0;if(!(r&&typeof r=="object"&&!Array.isArray(r)))return O.errors=[{instancePath:s,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:P.
type,parentSchema:P,data:r}],!1;const i=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let v;if(r.type===void 0&&(v="type"))return O.errors=[{instancePath:s,schemaPath:"\
#/allOf/0/required",keyword:"required",params:{missingProperty:v},schema:P.allOf[0].required,parentSchema:P.allOf[0],data:r}],!1;if(r.type!==void 0){let d=r.type;
const m=e;if(!(d==="float"||d==="int"||d==="choice"||d==="fixed"))return O.errors=[{instancePath:s+"/type",schemaPath:"#/allOf/0/properties/type/enum",keyword:"\
enum",params:{allowedValues:P.allOf[0].properties.type.enum},schema:P.allOf[0].properties.type.enum,parentSchema:P.allOf[0].properties.type,data:d}],!1;var x=m===
e}else var x=!0;if(x){if(r.label!==void 0){let d=r.label;const m=e;if(typeof d!="string")return O.errors=[{instancePath:s+"/label",schemaPath:"#/allOf/0/propert\
ies/label/type",keyword:"type",params:{type:"string"},schema:P.allOf[0].properties.label.type,parentSchema:P.allOf[0].properties.label,data:d}],!1;var x=m===e}else
var x=!0;if(x)if(r.unit!==void 0){let d=r.unit;const m=e;if(typeof d!="string")return O.errors=[{instancePath:s+"/unit",schemaPath:"#/allOf/0/properties/unit/ty\
pe",keyword:"type",params:{type:"string"},schema:P.allOf[0].properties.unit.type,parentSchema:P.allOf[0].properties.unit,data:d}],!1;var x=m===e}else var x=!0}}
var N=i===e;if(N){const v=e,d=e;let m=!0;const k=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){let u=r.type;if(!(u==="float"||u==="int")){const b={};
a===null?a=[b]:a.push(b),e++}}var K=k===e;if(e=d,a!==null&&(d?a.length=d:a=null),K){const u=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let t;if(r.low===void 0&&
(t="low")||r.high===void 0&&(t="high"))return O.errors=[{instancePath:s,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{missingProperty:t},schema:P.
allOf[1].then.required,parentSchema:P.allOf[1].then,data:r}],!1;{const y=e;for(const _ in r)if(!(_==="type"||_==="label"||_==="unit"||_==="low"||_==="high"||_===
"step"||_==="log")){return O.errors=[{instancePath:s,schemaPath:"#/allOf/1/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:_},
schema:!1,parentSchema:P.allOf[1].then,data:r}],!1;break}if(y===e){if(r.low!==void 0){let _=r.low;const l=e;if(!(typeof _=="number"&&isFinite(_)))return O.errors=
[{instancePath:s+"/low",schemaPath:"#/allOf/1/then/properties/low/type",keyword:"type",params:{type:"number"},schema:P.allOf[1].then.properties.low.type,parentSchema:P.
allOf[1].then.properties.low,data:_}],!1;var F=l===e}else var F=!0;if(F){if(r.high!==void 0){let _=r.high;const l=e;if(!(typeof _=="number"&&isFinite(_)))return O.
errors=[{instancePath:s+"/high",schemaPath:"#/allOf/1/then/properties/high/type",keyword:"type",params:{type:"number"},schema:P.allOf[1].then.properties.high.type,
parentSchema:P.allOf[1].then.properties.high,data:_}],!1;var F=l===e}else var F=!0;if(F){if(r.step!==void 0){let _=r.step;const l=e;if(e===l)if(typeof _=="numbe\
r"&&isFinite(_)){if(_<=0||isNaN(_))return O.errors=[{instancePath:s+"/step",schemaPath:"#/allOf/1/then/properties/step/exclusiveMinimum",keyword:"exclusiveMinim\
um",params:{comparison:">",limit:0},schema:0,parentSchema:P.allOf[1].then.properties.step,data:_}],!1}else return O.errors=[{instancePath:s+"/step",schemaPath:"\
#/allOf/1/then/properties/step/type",keyword:"type",params:{type:"number"},schema:P.allOf[1].then.properties.step.type,parentSchema:P.allOf[1].then.properties.step,
data:_}],!1;var F=l===e}else var F=!0;if(F)if(r.log!==void 0){let _=r.log;const l=e;if(typeof _!="boolean")return O.errors=[{instancePath:s+"/log",schemaPath:"#\
/allOf/1/then/properties/log/type",keyword:"type",params:{type:"boolean"},schema:P.allOf[1].then.properties.log.type,parentSchema:P.allOf[1].then.properties.log,
data:_}],!1;var F=l===e}else var F=!0}}}}}var K=u===e;m=K}if(!m){const u={instancePath:s,schemaPath:"#/allOf/1/if",keyword:"if",params:{failingKeyword:"then"},schema:P.
allOf[1].if,parentSchema:P.allOf[1],data:r};return a===null?a=[u]:a.push(u),e++,O.errors=a,!1}var N=v===e;if(N){const u=e,b=e;let t=!0;const y=e;if(r&&typeof r==
"object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="choice"){const l={};a===null?a=[l]:a.push(l),e++}var o=y===e;if(e=b,a!==null&&(b?a.length=b:a=null),o){const l=e;
if(r&&typeof r=="object"&&!Array.isArray(r)){let c;if(r.values===void 0&&(c="values"))return O.errors=[{instancePath:s,schemaPath:"#/allOf/2/then/required",keyword:"\
required",params:{missingProperty:c},schema:P.allOf[2].then.required,parentSchema:P.allOf[2].then,data:r}],!1;{const h=e;for(const A in r)if(!(A==="type"||A==="\
label"||A==="unit"||A==="values")){return O.errors=[{instancePath:s,schemaPath:"#/allOf/2/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:A},
schema:!1,parentSchema:P.allOf[2].then,data:r}],!1;break}if(h===e&&r.values!==void 0){let A=r.values;if(e===e)if(Array.isArray(A)){if(A.length>1e4)return O.errors=
[{instancePath:s+"/values",schemaPath:"#/allOf/2/then/properties/values/maxItems",keyword:"maxItems",params:{limit:1e4},schema:1e4,parentSchema:P.allOf[2].then.
properties.values,data:A}],!1;if(A.length<1)return O.errors=[{instancePath:s+"/values",schemaPath:"#/allOf/2/then/properties/values/minItems",keyword:"minItems",
params:{limit:1},schema:1,parentSchema:P.allOf[2].then.properties.values,data:A}],!1;{var S=!0;const te=A.length;for(let C=0;C<te;C++){let Q=A[C];const J=e;if(typeof Q!=
"string"&&!(typeof Q=="number"&&isFinite(Q))&&typeof Q!="boolean")return O.errors=[{instancePath:s+"/values/"+C,schemaPath:"#/definitions/value/type",keyword:"t\
ype",params:{type:re.type},schema:re.type,parentSchema:re,data:Q}],!1;var S=J===e;if(!S)break}}}else return O.errors=[{instancePath:s+"/values",schemaPath:"#/al\
lOf/2/then/properties/values/type",keyword:"type",params:{type:"array"},schema:P.allOf[2].then.properties.values.type,parentSchema:P.allOf[2].then.properties.values,
data:A}],!1}}}var o=l===e;t=o}if(!t){const l={instancePath:s,schemaPath:"#/allOf/2/if",keyword:"if",params:{failingKeyword:"then"},schema:P.allOf[2].if,parentSchema:P.
allOf[2],data:r};return a===null?a=[l]:a.push(l),e++,O.errors=a,!1}var N=u===e;if(N){const l=e,n=e;let c=!0;const h=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&
r.type!==void 0&&r.type!=="fixed"){const V={};a===null?a=[V]:a.push(V),e++}var p=h===e;if(e=n,a!==null&&(n?a.length=n:a=null),p){const V=e;if(r&&typeof r=="obje\
ct"&&!Array.isArray(r)){let C;if(r.value===void 0&&(C="value"))return O.errors=[{instancePath:s,schemaPath:"#/allOf/3/then/required",keyword:"required",params:{
missingProperty:C},schema:P.allOf[3].then.required,parentSchema:P.allOf[3].then,data:r}],!1;{const Q=e;for(const J in r)if(!(J==="type"||J==="label"||J==="unit"||
J==="value")){return O.errors=[{instancePath:s,schemaPath:"#/allOf/3/then/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:J},schema:!1,
parentSchema:P.allOf[3].then,data:r}],!1;break}if(Q===e&&r.value!==void 0){let J=r.value;if(typeof J!="string"&&!(typeof J=="number"&&isFinite(J))&&typeof J!="b\
oolean")return O.errors=[{instancePath:s+"/value",schemaPath:"#/definitions/value/type",keyword:"type",params:{type:re.type},schema:re.type,parentSchema:re,data:J}],
!1}}}var p=V===e;c=p}if(!c){const V={instancePath:s,schemaPath:"#/allOf/3/if",keyword:"if",params:{failingKeyword:"then"},schema:P.allOf[3].if,parentSchema:P.allOf[3],
data:r};return a===null?a=[V]:a.push(V),e++,O.errors=a,!1}var N=l===e}}}return O.errors=a,e===0}function g(r,{instancePath:s="",parentData:Y,parentDataProperty:ee,
rootData:H=r}={}){let a=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let u;if(r.space===void 0&&(u="space"))return g.errors=[{instancePath:s,schemaPath:"\
#/required",keyword:"required",params:{missingProperty:u},schema:f.required,parentSchema:f,data:r}],!1;{const b=e;for(const t in r)if(!ae.call(f.properties,t)){
return g.errors=[{instancePath:s,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:t},schema:!1,parentSchema:f,data:r}],
!1;break}if(b===e){if(r.name!==void 0){let t=r.name;const y=e;if(typeof t!="string")return g.errors=[{instancePath:s+"/name",schemaPath:"#/properties/name/type",
keyword:"type",params:{type:"string"},schema:f.properties.name.type,parentSchema:f.properties.name,data:t}],!1;var i=y===e}else var i=!0;if(i){if(r.space!==void 0){
let t=r.space;const y=e;if(e===y)if(t&&typeof t=="object"&&!Array.isArray(t)){if(Object.keys(t).length>1e3)return g.errors=[{instancePath:s+"/space",schemaPath:"\
#/properties/space/maxProperties",keyword:"maxProperties",params:{limit:1e3},schema:1e3,parentSchema:f.properties.space,data:t}],!1;if(Object.keys(t).length<1)return g.
errors=[{instancePath:s+"/space",schemaPath:"#/properties/space/minProperties",keyword:"minProperties",params:{limit:1},schema:1,parentSchema:f.properties.space,
data:t}],!1;for(const l in t){const n=e;if(e===e)if(typeof l=="string"){if(!se.test(l)){const h={instancePath:s+"/space",schemaPath:"#/definitions/name/pattern",
keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Z,data:l,propertyName:l};a===null?a=[h]:a.push(h),e++}}else{
const h={instancePath:s+"/space",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Z.type,parentSchema:Z,data:l,propertyName:l};
a===null?a=[h]:a.push(h),e++}var x=n===e;if(!x){const h={instancePath:s+"/space",schemaPath:"#/properties/space/propertyNames",keyword:"propertyNames",params:{propertyName:l},
schema:f.properties.space.propertyNames,parentSchema:f.properties.space,data:t};return a===null?a=[h]:a.push(h),e++,g.errors=a,!1;break}}if(x)for(const l in t){
const n=e;O(t[l],{instancePath:s+"/space/"+l.replace(/~/g,"~0").replace(/\//g,"~1"),parentData:t,parentDataProperty:l,rootData:H})||(a=a===null?O.errors:a.concat(
O.errors),e=a.length);var N=n===e;if(!N)break}}else return g.errors=[{instancePath:s+"/space",schemaPath:"#/properties/space/type",keyword:"type",params:{type:"\
object"},schema:f.properties.space.type,parentSchema:f.properties.space,data:t}],!1;var i=y===e}else var i=!0;if(i){if(r.objectives!==void 0){let t=r.objectives;
const y=e;if(e===y)if(t&&typeof t=="object"&&!Array.isArray(t)){if(Object.keys(t).length>8)return g.errors=[{instancePath:s+"/objectives",schemaPath:"#/properti\
es/objectives/maxProperties",keyword:"maxProperties",params:{limit:8},schema:8,parentSchema:f.properties.objectives,data:t}],!1;if(Object.keys(t).length<1)return g.
errors=[{instancePath:s+"/objectives",schemaPath:"#/properties/objectives/minProperties",keyword:"minProperties",params:{limit:1},schema:1,parentSchema:f.properties.
objectives,data:t}],!1;for(const l in t){const n=e;if(e===e)if(typeof l=="string"){if(!se.test(l)){const h={instancePath:s+"/objectives",schemaPath:"#/definitio\
ns/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Z,data:l,propertyName:l};a===null?
a=[h]:a.push(h),e++}}else{const h={instancePath:s+"/objectives",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Z.type,parentSchema:Z,
data:l,propertyName:l};a===null?a=[h]:a.push(h),e++}var K=n===e;if(!K){const h={instancePath:s+"/objectives",schemaPath:"#/properties/objectives/propertyNames",
keyword:"propertyNames",params:{propertyName:l},schema:f.properties.objectives.propertyNames,parentSchema:f.properties.objectives,data:t};return a===null?a=[h]:
a.push(h),e++,g.errors=a,!1;break}}if(K)for(const l in t){let n=t[l];const c=e;if(!(n==="minimize"||n==="maximize"))return g.errors=[{instancePath:s+"/objective\
s/"+l.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/objectives/additionalProperties/enum",keyword:"enum",params:{allowedValues:f.properties.objectives.
additionalProperties.enum},schema:f.properties.objectives.additionalProperties.enum,parentSchema:f.properties.objectives.additionalProperties,data:n}],!1;var F=c===
e;if(!F)break}}else return g.errors=[{instancePath:s+"/objectives",schemaPath:"#/properties/objectives/type",keyword:"type",params:{type:"object"},schema:f.properties.
objectives.type,parentSchema:f.properties.objectives,data:t}],!1;var i=y===e}else var i=!0;if(i){if(r.constraints!==void 0){let t=r.constraints;const y=e;if(e===
y)if(t&&typeof t=="object"&&!Array.isArray(t)){if(Object.keys(t).length>200)return g.errors=[{instancePath:s+"/constraints",schemaPath:"#/properties/constraints\
/maxProperties",keyword:"maxProperties",params:{limit:200},schema:200,parentSchema:f.properties.constraints,data:t}],!1;for(const l in t){const n=e;if(e===e)if(typeof l==
"string"){if(!se.test(l)){const h={instancePath:s+"/constraints",schemaPath:"#/definitions/name/pattern",keyword:"pattern",params:{pattern:"^(?!__proto__$).{1,2\
00}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Z,data:l,propertyName:l};a===null?a=[h]:a.push(h),e++}}else{const h={instancePath:s+"/constraints",schemaPath:"\
#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Z.type,parentSchema:Z,data:l,propertyName:l};a===null?a=[h]:a.push(h),e++}var o=n===e;if(!o){
const h={instancePath:s+"/constraints",schemaPath:"#/properties/constraints/propertyNames",keyword:"propertyNames",params:{propertyName:l},schema:f.properties.constraints.
propertyNames,parentSchema:f.properties.constraints,data:t};return a===null?a=[h]:a.push(h),e++,g.errors=a,!1;break}}if(o)for(const l in t){let n=t[l];const c=e;
if(e===c)if(n&&typeof n=="object"&&!Array.isArray(n)){const h=e;for(const A in n)if(!(A==="min"||A==="max")){return g.errors=[{instancePath:s+"/constraints/"+l.
replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/constraints/additionalProperties/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:A},
schema:!1,parentSchema:f.properties.constraints.additionalProperties,data:n}],!1;break}if(h===e){if(n.min!==void 0){let A=n.min;const V=e;if(!(typeof A=="number"&&
isFinite(A)))return g.errors=[{instancePath:s+"/constraints/"+l.replace(/~/g,"~0").replace(/\//g,"~1")+"/min",schemaPath:"#/properties/constraints/additionalPro\
perties/properties/min/type",keyword:"type",params:{type:"number"},schema:f.properties.constraints.additionalProperties.properties.min.type,parentSchema:f.properties.
constraints.additionalProperties.properties.min,data:A}],!1;var S=V===e}else var S=!0;if(S)if(n.max!==void 0){let A=n.max;const V=e;if(!(typeof A=="number"&&isFinite(
A)))return g.errors=[{instancePath:s+"/constraints/"+l.replace(/~/g,"~0").replace(/\//g,"~1")+"/max",schemaPath:"#/properties/constraints/additionalProperties/p\
roperties/max/type",keyword:"type",params:{type:"number"},schema:f.properties.constraints.additionalProperties.properties.max.type,parentSchema:f.properties.constraints.
additionalProperties.properties.max,data:A}],!1;var S=V===e}else var S=!0}}else return g.errors=[{instancePath:s+"/constraints/"+l.replace(/~/g,"~0").replace(/\//g,
"~1"),schemaPath:"#/properties/constraints/additionalProperties/type",keyword:"type",params:{type:"object"},schema:f.properties.constraints.additionalProperties.
type,parentSchema:f.properties.constraints.additionalProperties,data:n}],!1;var p=c===e;if(!p)break}}else return g.errors=[{instancePath:s+"/constraints",schemaPath:"\
#/properties/constraints/type",keyword:"type",params:{type:"object"},schema:f.properties.constraints.type,parentSchema:f.properties.constraints,data:t}],!1;var i=y===
e}else var i=!0;if(i){if(r.require!==void 0){let t=r.require;const y=e;if(e===y)if(Array.isArray(t)){if(t.length>200)return g.errors=[{instancePath:s+"/require",
schemaPath:"#/properties/require/maxItems",keyword:"maxItems",params:{limit:200},schema:200,parentSchema:f.properties.require,data:t}],!1;{var v=!0;const l=t.length;
for(let n=0;n<l;n++){let c=t[n];const h=e;if(typeof c!="string")return g.errors=[{instancePath:s+"/require/"+n,schemaPath:"#/properties/require/items/type",keyword:"\
type",params:{type:"string"},schema:f.properties.require.items.type,parentSchema:f.properties.require.items,data:c}],!1;var v=h===e;if(!v)break}}}else return g.
errors=[{instancePath:s+"/require",schemaPath:"#/properties/require/type",keyword:"type",params:{type:"array"},schema:f.properties.require.type,parentSchema:f.properties.
require,data:t}],!1;var i=y===e}else var i=!0;if(i){if(r.budget!==void 0){let t=r.budget;const y=e;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t)))return g.
errors=[{instancePath:s+"/budget",schemaPath:"#/properties/budget/type",keyword:"type",params:{type:"integer"},schema:f.properties.budget.type,parentSchema:f.properties.
budget,data:t}],!1;if(e===y&&typeof t=="number"&&isFinite(t)){if(t>1e15||isNaN(t))return g.errors=[{instancePath:s+"/budget",schemaPath:"#/properties/budget/max\
imum",keyword:"maximum",params:{comparison:"<=",limit:1e15},schema:1e15,parentSchema:f.properties.budget,data:t}],!1;if(t<1||isNaN(t))return g.errors=[{instancePath:s+
"/budget",schemaPath:"#/properties/budget/minimum",keyword:"minimum",params:{comparison:">=",limit:1},schema:1,parentSchema:f.properties.budget,data:t}],!1}var i=y===
e}else var i=!0;if(i){if(r.seed!==void 0){let t=r.seed;const y=e;if(!(typeof t=="number"&&isFinite(t)))return g.errors=[{instancePath:s+"/seed",schemaPath:"#/pr\
operties/seed/type",keyword:"type",params:{type:"number"},schema:f.properties.seed.type,parentSchema:f.properties.seed,data:t}],!1;var i=y===e}else var i=!0;if(i){
if(r.algorithm!==void 0){let t=r.algorithm;const y=e;if(typeof t!="string"&&!(t&&typeof t=="object"&&!Array.isArray(t)))return g.errors=[{instancePath:s+"/algor\
ithm",schemaPath:"#/properties/algorithm/type",keyword:"type",params:{type:f.properties.algorithm.type},schema:f.properties.algorithm.type,parentSchema:f.properties.
algorithm,data:t}],!1;if(e===y&&t&&typeof t=="object"&&!Array.isArray(t)){let l;if(t.name===void 0&&(l="name"))return g.errors=[{instancePath:s+"/algorithm",schemaPath:"\
#/properties/algorithm/required",keyword:"required",params:{missingProperty:l},schema:f.properties.algorithm.required,parentSchema:f.properties.algorithm,data:t}],
!1;if(t.name!==void 0){let n=t.name;if(typeof n!="string")return g.errors=[{instancePath:s+"/algorithm/name",schemaPath:"#/properties/algorithm/properties/name/\
type",keyword:"type",params:{type:"string"},schema:f.properties.algorithm.properties.name.type,parentSchema:f.properties.algorithm.properties.name,data:n}],!1}}
var i=y===e}else var i=!0;if(i){if(r.noise!==void 0){let t=r.noise;const y=e;if(typeof t!="boolean"&&!(t&&typeof t=="object"&&!Array.isArray(t)))return g.errors=
[{instancePath:s+"/noise",schemaPath:"#/properties/noise/type",keyword:"type",params:{type:f.properties.noise.type},schema:f.properties.noise.type,parentSchema:f.
properties.noise,data:t}],!1;if(e===y&&t&&typeof t=="object"&&!Array.isArray(t))for(const l in t){let n=t[l];const c=e;if(typeof n!="boolean"&&!(typeof n=="numb\
er"&&isFinite(n)))return g.errors=[{instancePath:s+"/noise/"+l.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/noise/additionalProperties/type",
keyword:"type",params:{type:f.properties.noise.additionalProperties.type},schema:f.properties.noise.additionalProperties.type,parentSchema:f.properties.noise.additionalProperties,
data:n}],!1;if(e===c&&typeof n=="number"&&isFinite(n)&&(n<0||isNaN(n)))return g.errors=[{instancePath:s+"/noise/"+l.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"\
#/properties/noise/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:f.properties.noise.additionalProperties,
data:n}],!1;var d=c===e;if(!d)break}var i=y===e}else var i=!0;if(i){if(r.units!==void 0){let t=r.units;const y=e;if(e===y)if(t&&typeof t=="object"&&!Array.isArray(
t)){for(const l in t){const n=e;if(e===e)if(typeof l=="string"){if(!se.test(l)){const h={instancePath:s+"/units",schemaPath:"#/definitions/name/pattern",keyword:"\
pattern",params:{pattern:"^(?!__proto__$).{1,200}$"},schema:"^(?!__proto__$).{1,200}$",parentSchema:Z,data:l,propertyName:l};a===null?a=[h]:a.push(h),e++}}else{
const h={instancePath:s+"/units",schemaPath:"#/definitions/name/type",keyword:"type",params:{type:"string"},schema:Z.type,parentSchema:Z,data:l,propertyName:l};
a===null?a=[h]:a.push(h),e++}var m=n===e;if(!m){const h={instancePath:s+"/units",schemaPath:"#/properties/units/propertyNames",keyword:"propertyNames",params:{propertyName:l},
schema:f.properties.units.propertyNames,parentSchema:f.properties.units,data:t};return a===null?a=[h]:a.push(h),e++,g.errors=a,!1;break}}if(m)for(const l in t){
let n=t[l];const c=e;if(typeof n!="string")return g.errors=[{instancePath:s+"/units/"+l.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/properties/units/ad\
ditionalProperties/type",keyword:"type",params:{type:"string"},schema:f.properties.units.additionalProperties.type,parentSchema:f.properties.units.additionalProperties,
data:n}],!1;var k=c===e;if(!k)break}}else return g.errors=[{instancePath:s+"/units",schemaPath:"#/properties/units/type",keyword:"type",params:{type:"object"},schema:f.
properties.units.type,parentSchema:f.properties.units,data:t}],!1;var i=y===e}else var i=!0;if(i)if(r.stop!==void 0){let t=r.stop;const y=e;if(e===y)if(t&&typeof t==
"object"&&!Array.isArray(t)){const l=e;for(const n in t)if(!(n==="target"||n==="stall"||n==="deadline")){return g.errors=[{instancePath:s+"/stop",schemaPath:"#/\
properties/stop/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:n},schema:!1,parentSchema:f.properties.stop,data:t}],!1;break}if(l===
e){if(t.target!==void 0){let n=t.target;const c=e;if(!(typeof n=="number"&&isFinite(n)))return g.errors=[{instancePath:s+"/stop/target",schemaPath:"#/properties\
/stop/properties/target/type",keyword:"type",params:{type:"number"},schema:f.properties.stop.properties.target.type,parentSchema:f.properties.stop.properties.target,
data:n}],!1;var w=c===e}else var w=!0;if(w){if(t.stall!==void 0){let n=t.stall;const c=e;if(!(typeof n=="number"&&!(n%1)&&!isNaN(n)&&isFinite(n)))return g.errors=
[{instancePath:s+"/stop/stall",schemaPath:"#/properties/stop/properties/stall/type",keyword:"type",params:{type:"integer"},schema:f.properties.stop.properties.stall.
type,parentSchema:f.properties.stop.properties.stall,data:n}],!1;if(e===c&&typeof n=="number"&&isFinite(n)&&(n<1||isNaN(n)))return g.errors=[{instancePath:s+"/s\
top/stall",schemaPath:"#/properties/stop/properties/stall/minimum",keyword:"minimum",params:{comparison:">=",limit:1},schema:1,parentSchema:f.properties.stop.properties.
stall,data:n}],!1;var w=c===e}else var w=!0;if(w)if(t.deadline!==void 0){let n=t.deadline;const c=e;if(typeof n!="string"&&!(typeof n=="number"&&isFinite(n)))return g.
errors=[{instancePath:s+"/stop/deadline",schemaPath:"#/properties/stop/properties/deadline/type",keyword:"type",params:{type:f.properties.stop.properties.deadline.
type},schema:f.properties.stop.properties.deadline.type,parentSchema:f.properties.stop.properties.deadline,data:n}],!1;if(e===c&&typeof n=="string"&&!oe.test(n))
return g.errors=[{instancePath:s+"/stop/deadline",schemaPath:"#/properties/stop/properties/deadline/pattern",keyword:"pattern",params:{pattern:"^\\d{4}-\\d\\d-\\d\\d\
([T ]\\d\\d:\\d\\d.*)?$"},schema:"^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$",parentSchema:f.properties.stop.properties.deadline,data:n}],!1;var w=c===e}else var w=!0}}}else
return g.errors=[{instancePath:s+"/stop",schemaPath:"#/properties/stop/type",keyword:"type",params:{type:"object"},schema:f.properties.stop.type,parentSchema:f.
properties.stop,data:t}],!1;var i=y===e}else var i=!0}}}}}}}}}}}}else return g.errors=[{instancePath:s,schemaPath:"#/type",keyword:"type",params:{type:"object"},
schema:f.type,parentSchema:f,data:r}],!1;return g.errors=a,e===0}export const validateCheckpoint=I;const T={$schema:"http://json-schema.org/draft-07/schema#",$id:"\
checkpoint.json",title:"A dowser study, as Study.toJSON gives it",type:"object",required:["format","version","definition","order","trials","queue","search"],additionalProperties:!1,
properties:{format:{const:"dowser-study"},version:{const:1},checksum:{$comment:"Of everything but search.state. Remove it after editing by hand.",type:"integer"},
definition:{type:"object",allOf:[{$ref:"definition.json"}],required:["seed","algorithm"]},order:{$comment:"The order of the definition's keys, which databases d\
o not keep.",type:"object",required:["space","objectives","constraints"],additionalProperties:!1,properties:{space:{$ref:"#/definitions/names"},objectives:{$ref:"\
#/definitions/names"},constraints:{$ref:"#/definitions/names"}}},trials:{type:"array",items:{$ref:"#/definitions/trial"}},queue:{type:"array",items:{$ref:"#/def\
initions/params"}},search:{$ref:"#/definitions/search"}},definitions:{names:{type:"array",items:{type:"string"}},count:{type:"integer",minimum:0},params:{type:"\
object",additionalProperties:{type:["string","number","boolean"]}},metrics:{type:"object",additionalProperties:{type:["number","string"],pattern:"^(NaN|-?Infini\
ty|-0)$"}},standardErrors:{type:"object",additionalProperties:{type:"number",minimum:0}},idle:{enum:["waiting","exhausted","algorithm"]},trial:{type:"object",required:[
"id","state","origin","params"],additionalProperties:!1,properties:{id:{$ref:"#/definitions/count"},state:{enum:["pending","complete","failed","retracted"]},origin:{
enum:["asked","added"]},params:{$ref:"#/definitions/params"},suggested:{$ref:"#/definitions/params"},metrics:{$ref:"#/definitions/metrics"},reason:{type:"string"},
standardErrors:{$ref:"#/definitions/standardErrors"},notes:{type:"string"},askedAt:{type:"number"},finishedAt:{type:"number"},sequence:{$comment:"Its place in t\
he order in which results came.",type:"integer",minimum:0}}},search:{type:"object",required:["asks","tickets"],additionalProperties:!1,properties:{idle:{$ref:"#\
/definitions/idle"},asks:{$ref:"#/definitions/count"},budget:{$ref:"#/definitions/count"},tickets:{$comment:"For each pending trial: its id, then the algorithm'\
s ids for it.",type:"array",items:{type:"array",minItems:2,items:{type:"number"}}},state:{$comment:"The algorithm's own. Where it is absent or unusable, it is r\
ebuilt from the trials."}}}}},B={type:"array",items:{type:"string"}},z={type:"object",additionalProperties:{type:["string","number","boolean"]}},D={type:"object",
required:["id","state","origin","params"],additionalProperties:!1,properties:{id:{$ref:"#/definitions/count"},state:{enum:["pending","complete","failed","retrac\
ted"]},origin:{enum:["asked","added"]},params:{$ref:"#/definitions/params"},suggested:{$ref:"#/definitions/params"},metrics:{$ref:"#/definitions/metrics"},reason:{
type:"string"},standardErrors:{$ref:"#/definitions/standardErrors"},notes:{type:"string"},askedAt:{type:"number"},finishedAt:{type:"number"},sequence:{$comment:"\
Its place in the order in which results came.",type:"integer",minimum:0}}},M={type:"integer",minimum:0},G={type:"object",additionalProperties:{type:["number","s\
tring"],pattern:"^(NaN|-?Infinity|-0)$"}},L={type:"object",additionalProperties:{type:"number",minimum:0}},ne=new RegExp("^(NaN|-?Infinity|-0)$","u");function $(r,{
instancePath:s="",parentData:Y,parentDataProperty:ee,rootData:H=r}={}){let a=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let o;if(r.id===void 0&&
(o="id")||r.state===void 0&&(o="state")||r.origin===void 0&&(o="origin")||r.params===void 0&&(o="params"))return $.errors=[{instancePath:s,schemaPath:"#/require\
d",keyword:"required",params:{missingProperty:o},schema:D.required,parentSchema:D,data:r}],!1;{const S=e;for(const p in r)if(!ae.call(D.properties,p)){return $.
errors=[{instancePath:s,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:p},schema:!1,parentSchema:D,data:r}],!1;break}
if(S===e){if(r.id!==void 0){let p=r.id;const v=e,d=e;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p)))return $.errors=[{instancePath:s+"/id",schemaPath:"\
#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:M.type,parentSchema:M,data:p}],!1;if(e===d&&typeof p=="number"&&isFinite(p)&&(p<0||isNaN(
p)))return $.errors=[{instancePath:s+"/id",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:M,data:p}],
!1;var i=v===e}else var i=!0;if(i){if(r.state!==void 0){let p=r.state;const v=e;if(!(p==="pending"||p==="complete"||p==="failed"||p==="retracted"))return $.errors=
[{instancePath:s+"/state",schemaPath:"#/properties/state/enum",keyword:"enum",params:{allowedValues:D.properties.state.enum},schema:D.properties.state.enum,parentSchema:D.
properties.state,data:p}],!1;var i=v===e}else var i=!0;if(i){if(r.origin!==void 0){let p=r.origin;const v=e;if(!(p==="asked"||p==="added"))return $.errors=[{instancePath:s+
"/origin",schemaPath:"#/properties/origin/enum",keyword:"enum",params:{allowedValues:D.properties.origin.enum},schema:D.properties.origin.enum,parentSchema:D.properties.
origin,data:p}],!1;var i=v===e}else var i=!0;if(i){if(r.params!==void 0){let p=r.params;const v=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const k in p){
let w=p[k];const u=e;if(typeof w!="string"&&!(typeof w=="number"&&isFinite(w))&&typeof w!="boolean")return $.errors=[{instancePath:s+"/params/"+k.replace(/~/g,"\
~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalProperties/type",keyword:"type",params:{type:z.additionalProperties.type},schema:z.additionalProperties.
type,parentSchema:z.additionalProperties,data:w}],!1;var x=u===e;if(!x)break}else return $.errors=[{instancePath:s+"/params",schemaPath:"#/definitions/params/ty\
pe",keyword:"type",params:{type:"object"},schema:z.type,parentSchema:z,data:p}],!1;var i=v===e}else var i=!0;if(i){if(r.suggested!==void 0){let p=r.suggested;const v=e;
if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const k in p){let w=p[k];const u=e;if(typeof w!="string"&&!(typeof w=="number"&&isFinite(w))&&typeof w!=
"boolean")return $.errors=[{instancePath:s+"/suggested/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalProperties/type",keyword:"\
type",params:{type:z.additionalProperties.type},schema:z.additionalProperties.type,parentSchema:z.additionalProperties,data:w}],!1;var N=u===e;if(!N)break}else return $.
errors=[{instancePath:s+"/suggested",schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"object"},schema:z.type,parentSchema:z,data:p}],!1;var i=v===
e}else var i=!0;if(i){if(r.metrics!==void 0){let p=r.metrics;const v=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))for(const k in p){let w=p[k];const u=e;
if(!(typeof w=="number"&&isFinite(w))&&typeof w!="string")return $.errors=[{instancePath:s+"/metrics/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/de\
finitions/metrics/additionalProperties/type",keyword:"type",params:{type:G.additionalProperties.type},schema:G.additionalProperties.type,parentSchema:G.additionalProperties,
data:w}],!1;if(e===u&&typeof w=="string"&&!ne.test(w))return $.errors=[{instancePath:s+"/metrics/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/defini\
tions/metrics/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:G.additionalProperties,
data:w}],!1;var K=u===e;if(!K)break}else return $.errors=[{instancePath:s+"/metrics",schemaPath:"#/definitions/metrics/type",keyword:"type",params:{type:"object"},
schema:G.type,parentSchema:G,data:p}],!1;var i=v===e}else var i=!0;if(i){if(r.reason!==void 0){let p=r.reason;const v=e;if(typeof p!="string")return $.errors=[{
instancePath:s+"/reason",schemaPath:"#/properties/reason/type",keyword:"type",params:{type:"string"},schema:D.properties.reason.type,parentSchema:D.properties.reason,
data:p}],!1;var i=v===e}else var i=!0;if(i){if(r.standardErrors!==void 0){let p=r.standardErrors;const v=e;if(e===e)if(p&&typeof p=="object"&&!Array.isArray(p))
for(const k in p){let w=p[k];const u=e;if(e===u)if(typeof w=="number"&&isFinite(w)){if(w<0||isNaN(w))return $.errors=[{instancePath:s+"/standardErrors/"+k.replace(
/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/standardErrors/additionalProperties/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,
parentSchema:L.additionalProperties,data:w}],!1}else return $.errors=[{instancePath:s+"/standardErrors/"+k.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/\
definitions/standardErrors/additionalProperties/type",keyword:"type",params:{type:"number"},schema:L.additionalProperties.type,parentSchema:L.additionalProperties,
data:w}],!1;var F=u===e;if(!F)break}else return $.errors=[{instancePath:s+"/standardErrors",schemaPath:"#/definitions/standardErrors/type",keyword:"type",params:{
type:"object"},schema:L.type,parentSchema:L,data:p}],!1;var i=v===e}else var i=!0;if(i){if(r.notes!==void 0){let p=r.notes;const v=e;if(typeof p!="string")return $.
errors=[{instancePath:s+"/notes",schemaPath:"#/properties/notes/type",keyword:"type",params:{type:"string"},schema:D.properties.notes.type,parentSchema:D.properties.
notes,data:p}],!1;var i=v===e}else var i=!0;if(i){if(r.askedAt!==void 0){let p=r.askedAt;const v=e;if(!(typeof p=="number"&&isFinite(p)))return $.errors=[{instancePath:s+
"/askedAt",schemaPath:"#/properties/askedAt/type",keyword:"type",params:{type:"number"},schema:D.properties.askedAt.type,parentSchema:D.properties.askedAt,data:p}],
!1;var i=v===e}else var i=!0;if(i){if(r.finishedAt!==void 0){let p=r.finishedAt;const v=e;if(!(typeof p=="number"&&isFinite(p)))return $.errors=[{instancePath:s+
"/finishedAt",schemaPath:"#/properties/finishedAt/type",keyword:"type",params:{type:"number"},schema:D.properties.finishedAt.type,parentSchema:D.properties.finishedAt,
data:p}],!1;var i=v===e}else var i=!0;if(i)if(r.sequence!==void 0){let p=r.sequence;const v=e;if(!(typeof p=="number"&&!(p%1)&&!isNaN(p)&&isFinite(p)))return $.
errors=[{instancePath:s+"/sequence",schemaPath:"#/properties/sequence/type",keyword:"type",params:{type:"integer"},schema:D.properties.sequence.type,parentSchema:D.
properties.sequence,data:p}],!1;if(e===v&&typeof p=="number"&&isFinite(p)&&(p<0||isNaN(p)))return $.errors=[{instancePath:s+"/sequence",schemaPath:"#/properties\
/sequence/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:D.properties.sequence,data:p}],!1;var i=v===e}else var i=!0}}}}}}}}}}}}}else
return $.errors=[{instancePath:s,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:D.type,parentSchema:D,data:r}],!1;return $.errors=a,e===0}const E={
type:"object",required:["asks","tickets"],additionalProperties:!1,properties:{idle:{$ref:"#/definitions/idle"},asks:{$ref:"#/definitions/count"},budget:{$ref:"#\
/definitions/count"},tickets:{$comment:"For each pending trial: its id, then the algorithm's ids for it.",type:"array",items:{type:"array",minItems:2,items:{type:"\
number"}}},state:{$comment:"The algorithm's own. Where it is absent or unusable, it is rebuilt from the trials."}}},U={enum:["waiting","exhausted","algorithm"]};
function R(r,{instancePath:s="",parentData:Y,parentDataProperty:ee,rootData:H=r}={}){let a=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let K;
if(r.asks===void 0&&(K="asks")||r.tickets===void 0&&(K="tickets"))return R.errors=[{instancePath:s,schemaPath:"#/required",keyword:"required",params:{missingProperty:K},
schema:E.required,parentSchema:E,data:r}],!1;{const F=e;for(const o in r)if(!(o==="idle"||o==="asks"||o==="budget"||o==="tickets"||o==="state")){return R.errors=
[{instancePath:s,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:o},schema:!1,parentSchema:E,data:r}],!1;break}if(F===
e){if(r.idle!==void 0){let o=r.idle;const S=e;if(!(o==="waiting"||o==="exhausted"||o==="algorithm"))return R.errors=[{instancePath:s+"/idle",schemaPath:"#/defin\
itions/idle/enum",keyword:"enum",params:{allowedValues:U.enum},schema:U.enum,parentSchema:U,data:o}],!1;var i=S===e}else var i=!0;if(i){if(r.asks!==void 0){let o=r.
asks;const S=e,p=e;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o)))return R.errors=[{instancePath:s+"/asks",schemaPath:"#/definitions/count/type",keyword:"\
type",params:{type:"integer"},schema:M.type,parentSchema:M,data:o}],!1;if(e===p&&typeof o=="number"&&isFinite(o)&&(o<0||isNaN(o)))return R.errors=[{instancePath:s+
"/asks",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:M,data:o}],!1;var i=S===e}else var i=!0;
if(i){if(r.budget!==void 0){let o=r.budget;const S=e,p=e;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o)))return R.errors=[{instancePath:s+"/budget",schemaPath:"\
#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:M.type,parentSchema:M,data:o}],!1;if(e===p&&typeof o=="number"&&isFinite(o)&&(o<0||isNaN(
o)))return R.errors=[{instancePath:s+"/budget",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:M,
data:o}],!1;var i=S===e}else var i=!0;if(i){if(r.tickets!==void 0){let o=r.tickets;const S=e;if(e===S)if(Array.isArray(o)){var x=!0;const v=o.length;for(let d=0;d<
v;d++){let m=o[d];const k=e;if(e===k)if(Array.isArray(m)){if(m.length<2)return R.errors=[{instancePath:s+"/tickets/"+d,schemaPath:"#/properties/tickets/items/mi\
nItems",keyword:"minItems",params:{limit:2},schema:2,parentSchema:E.properties.tickets.items,data:m}],!1;{var N=!0;const u=m.length;for(let b=0;b<u;b++){let t=m[b];
const y=e;if(!(typeof t=="number"&&isFinite(t)))return R.errors=[{instancePath:s+"/tickets/"+d+"/"+b,schemaPath:"#/properties/tickets/items/items/type",keyword:"\
type",params:{type:"number"},schema:E.properties.tickets.items.items.type,parentSchema:E.properties.tickets.items.items,data:t}],!1;var N=y===e;if(!N)break}}}else
return R.errors=[{instancePath:s+"/tickets/"+d,schemaPath:"#/properties/tickets/items/type",keyword:"type",params:{type:"array"},schema:E.properties.tickets.items.
type,parentSchema:E.properties.tickets.items,data:m}],!1;var x=k===e;if(!x)break}}else return R.errors=[{instancePath:s+"/tickets",schemaPath:"#/properties/tick\
ets/type",keyword:"type",params:{type:"array"},schema:E.properties.tickets.type,parentSchema:E.properties.tickets,data:o}],!1;var i=S===e}else var i=!0;if(i)if(r.
state!==void 0)var i=e===e;else var i=!0}}}}}}else return R.errors=[{instancePath:s,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:E.type,parentSchema:E,
data:r}],!1;return R.errors=a,e===0}function I(r,{instancePath:s="",parentData:Y,parentDataProperty:ee,rootData:H=r}={}){let a=null,e=0;if(e===0)if(r&&typeof r==
"object"&&!Array.isArray(r)){let v;if(r.format===void 0&&(v="format")||r.version===void 0&&(v="version")||r.definition===void 0&&(v="definition")||r.order===void 0&&
(v="order")||r.trials===void 0&&(v="trials")||r.queue===void 0&&(v="queue")||r.search===void 0&&(v="search"))return I.errors=[{instancePath:s,schemaPath:"#/requ\
ired",keyword:"required",params:{missingProperty:v},schema:T.required,parentSchema:T,data:r}],!1;{const d=e;for(const m in r)if(!(m==="format"||m==="version"||m===
"checksum"||m==="definition"||m==="order"||m==="trials"||m==="queue"||m==="search")){return I.errors=[{instancePath:s,schemaPath:"#/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:m},schema:!1,parentSchema:T,data:r}],!1;break}if(d===e){if(r.format!==void 0){let m=r.format;const k=e;if(m!=="\
dowser-study")return I.errors=[{instancePath:s+"/format",schemaPath:"#/properties/format/const",keyword:"const",params:{allowedValue:"dowser-study"},schema:"dow\
ser-study",parentSchema:T.properties.format,data:m}],!1;var i=k===e}else var i=!0;if(i){if(r.version!==void 0){let m=r.version;const k=e;if(m!==1)return I.errors=
[{instancePath:s+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue:1},schema:1,parentSchema:T.properties.version,data:m}],
!1;var i=k===e}else var i=!0;if(i){if(r.checksum!==void 0){let m=r.checksum;const k=e;if(!(typeof m=="number"&&!(m%1)&&!isNaN(m)&&isFinite(m)))return I.errors=[
{instancePath:s+"/checksum",schemaPath:"#/properties/checksum/type",keyword:"type",params:{type:"integer"},schema:T.properties.checksum.type,parentSchema:T.properties.
checksum,data:m}],!1;var i=k===e}else var i=!0;if(i){if(r.definition!==void 0){let m=r.definition;const k=e;if(g(m,{instancePath:s+"/definition",parentData:r,parentDataProperty:"\
definition",rootData:H})||(a=a===null?g.errors:a.concat(g.errors),e=a.length),e===k)if(m&&typeof m=="object"&&!Array.isArray(m)){let u;if(m.seed===void 0&&(u="s\
eed")||m.algorithm===void 0&&(u="algorithm"))return I.errors=[{instancePath:s+"/definition",schemaPath:"#/properties/definition/required",keyword:"required",params:{
missingProperty:u},schema:T.properties.definition.required,parentSchema:T.properties.definition,data:m}],!1}else return I.errors=[{instancePath:s+"/definition",
schemaPath:"#/properties/definition/type",keyword:"type",params:{type:"object"},schema:T.properties.definition.type,parentSchema:T.properties.definition,data:m}],
!1;var i=k===e}else var i=!0;if(i){if(r.order!==void 0){let m=r.order;const k=e;if(e===k)if(m&&typeof m=="object"&&!Array.isArray(m)){let u;if(m.space===void 0&&
(u="space")||m.objectives===void 0&&(u="objectives")||m.constraints===void 0&&(u="constraints"))return I.errors=[{instancePath:s+"/order",schemaPath:"#/properti\
es/order/required",keyword:"required",params:{missingProperty:u},schema:T.properties.order.required,parentSchema:T.properties.order,data:m}],!1;{const b=e;for(const t in m)
if(!(t==="space"||t==="objectives"||t==="constraints")){return I.errors=[{instancePath:s+"/order",schemaPath:"#/properties/order/additionalProperties",keyword:"\
additionalProperties",params:{additionalProperty:t},schema:!1,parentSchema:T.properties.order,data:m}],!1;break}if(b===e){if(m.space!==void 0){let t=m.space;const y=e;
if(e===e)if(Array.isArray(t)){var x=!0;const l=t.length;for(let n=0;n<l;n++){let c=t[n];const h=e;if(typeof c!="string")return I.errors=[{instancePath:s+"/order\
/space/"+n,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:B.items.type,parentSchema:B.items,data:c}],!1;var x=h===e;if(!x)
break}}else return I.errors=[{instancePath:s+"/order/space",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:B.type,parentSchema:B,
data:t}],!1;var N=y===e}else var N=!0;if(N){if(m.objectives!==void 0){let t=m.objectives;const y=e;if(e===e)if(Array.isArray(t)){var K=!0;const n=t.length;for(let c=0;c<
n;c++){let h=t[c];const A=e;if(typeof h!="string")return I.errors=[{instancePath:s+"/order/objectives/"+c,schemaPath:"#/definitions/names/items/type",keyword:"t\
ype",params:{type:"string"},schema:B.items.type,parentSchema:B.items,data:h}],!1;var K=A===e;if(!K)break}}else return I.errors=[{instancePath:s+"/order/objectiv\
es",schemaPath:"#/definitions/names/type",keyword:"type",params:{type:"array"},schema:B.type,parentSchema:B,data:t}],!1;var N=y===e}else var N=!0;if(N)if(m.constraints!==
void 0){let t=m.constraints;const y=e;if(e===e)if(Array.isArray(t)){var F=!0;const n=t.length;for(let c=0;c<n;c++){let h=t[c];const A=e;if(typeof h!="string")return I.
errors=[{instancePath:s+"/order/constraints/"+c,schemaPath:"#/definitions/names/items/type",keyword:"type",params:{type:"string"},schema:B.items.type,parentSchema:B.
items,data:h}],!1;var F=A===e;if(!F)break}}else return I.errors=[{instancePath:s+"/order/constraints",schemaPath:"#/definitions/names/type",keyword:"type",params:{
type:"array"},schema:B.type,parentSchema:B,data:t}],!1;var N=y===e}else var N=!0}}}}else return I.errors=[{instancePath:s+"/order",schemaPath:"#/properties/orde\
r/type",keyword:"type",params:{type:"object"},schema:T.properties.order.type,parentSchema:T.properties.order,data:m}],!1;var i=k===e}else var i=!0;if(i){if(r.trials!==
void 0){let m=r.trials;const k=e;if(e===k)if(Array.isArray(m)){var o=!0;const u=m.length;for(let b=0;b<u;b++){const t=e;$(m[b],{instancePath:s+"/trials/"+b,parentData:m,
parentDataProperty:b,rootData:H})||(a=a===null?$.errors:a.concat($.errors),e=a.length);var o=t===e;if(!o)break}}else return I.errors=[{instancePath:s+"/trials",
schemaPath:"#/properties/trials/type",keyword:"type",params:{type:"array"},schema:T.properties.trials.type,parentSchema:T.properties.trials,data:m}],!1;var i=k===
e}else var i=!0;if(i){if(r.queue!==void 0){let m=r.queue;const k=e;if(e===k)if(Array.isArray(m)){var S=!0;const u=m.length;for(let b=0;b<u;b++){let t=m[b];const y=e;
if(e===e)if(t&&typeof t=="object"&&!Array.isArray(t))for(const n in t){let c=t[n];const h=e;if(typeof c!="string"&&!(typeof c=="number"&&isFinite(c))&&typeof c!=
"boolean")return I.errors=[{instancePath:s+"/queue/"+b+"/"+n.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"#/definitions/params/additionalProperties/type",
keyword:"type",params:{type:z.additionalProperties.type},schema:z.additionalProperties.type,parentSchema:z.additionalProperties,data:c}],!1;var p=h===e;if(!p)break}else
return I.errors=[{instancePath:s+"/queue/"+b,schemaPath:"#/definitions/params/type",keyword:"type",params:{type:"object"},schema:z.type,parentSchema:z,data:t}],
!1;var S=y===e;if(!S)break}}else return I.errors=[{instancePath:s+"/queue",schemaPath:"#/properties/queue/type",keyword:"type",params:{type:"array"},schema:T.properties.
queue.type,parentSchema:T.properties.queue,data:m}],!1;var i=k===e}else var i=!0;if(i)if(r.search!==void 0){const m=e;R(r.search,{instancePath:s+"/search",parentData:r,
parentDataProperty:"search",rootData:H})||(a=a===null?R.errors:a.concat(R.errors),e=a.length);var i=m===e}else var i=!0}}}}}}}}}else return I.errors=[{instancePath:s,
schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:T.type,parentSchema:T,data:r}],!1;return I.errors=a,e===0}export const validateChange=q;const j={
$schema:"http://json-schema.org/draft-07/schema#",$id:"change.json",title:"One change to a dowser study, as its journal records it",type:"object",required:["typ\
e"],additionalProperties:!1,properties:{type:{enum:["ask","idle","tell","amend","add","enqueue","retract","update"]},id:{$ref:"checkpoint.json#/definitions/coun\
t"},at:{type:"number"},params:{$ref:"checkpoint.json#/definitions/params"},metrics:{$ref:"checkpoint.json#/definitions/metrics"},reason:{type:"string"},standardErrors:{
$ref:"checkpoint.json#/definitions/standardErrors"},notes:{type:"string"},why:{$ref:"checkpoint.json#/definitions/idle"},changes:{type:"object"}},allOf:[{if:{properties:{
type:{enum:["ask","tell","amend","add","retract"]}}},then:{required:["id","at"]}},{if:{properties:{type:{enum:["ask","add","enqueue"]}}},then:{required:["params"]}},
{if:{properties:{type:{const:"idle"}}},then:{required:["why"]}},{if:{properties:{type:{const:"update"}}},then:{required:["changes"]}}]};function q(r,{instancePath:s="",
parentData:Y,parentDataProperty:ee,rootData:H=r}={}){let a=null,e=0;const i=e,x=e;let N=!0;const K=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){
let u=r.type;if(!(u==="ask"||u==="tell"||u==="amend"||u==="add"||u==="retract")){const b={};a===null?a=[b]:a.push(b),e++}}var F=K===e;if(e=x,a!==null&&(x?a.length=
x:a=null),F){const u=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let t;if(r.id===void 0&&(t="id")||r.at===void 0&&(t="at"))return q.errors=[{instancePath:s,schemaPath:"\
#/allOf/0/then/required",keyword:"required",params:{missingProperty:t},schema:j.allOf[0].then.required,parentSchema:j.allOf[0].then,data:r}],!1}var F=u===e;N=F}
if(!N){const u={instancePath:s,schemaPath:"#/allOf/0/if",keyword:"if",params:{failingKeyword:"then"},schema:j.allOf[0].if,parentSchema:j.allOf[0],data:r};return a===
null?a=[u]:a.push(u),e++,q.errors=a,!1}var o=i===e;if(o){const u=e,b=e;let t=!0;const y=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0){let l=r.
type;if(!(l==="ask"||l==="add"||l==="enqueue")){const n={};a===null?a=[n]:a.push(n),e++}}var S=y===e;if(e=b,a!==null&&(b?a.length=b:a=null),S){const l=e;if(r&&typeof r==
"object"&&!Array.isArray(r)){let c;if(r.params===void 0&&(c="params"))return q.errors=[{instancePath:s,schemaPath:"#/allOf/1/then/required",keyword:"required",params:{
missingProperty:c},schema:j.allOf[1].then.required,parentSchema:j.allOf[1].then,data:r}],!1}var S=l===e;t=S}if(!t){const l={instancePath:s,schemaPath:"#/allOf/1\
/if",keyword:"if",params:{failingKeyword:"then"},schema:j.allOf[1].if,parentSchema:j.allOf[1],data:r};return a===null?a=[l]:a.push(l),e++,q.errors=a,!1}var o=u===
e;if(o){const l=e,n=e;let c=!0;const h=e;if(r&&typeof r=="object"&&!Array.isArray(r)&&r.type!==void 0&&r.type!=="idle"){const V={};a===null?a=[V]:a.push(V),e++}
var p=h===e;if(e=n,a!==null&&(n?a.length=n:a=null),p){const V=e;if(r&&typeof r=="object"&&!Array.isArray(r)){let C;if(r.why===void 0&&(C="why"))return q.errors=
[{instancePath:s,schemaPath:"#/allOf/2/then/required",keyword:"required",params:{missingProperty:C},schema:j.allOf[2].then.required,parentSchema:j.allOf[2].then,
data:r}],!1}var p=V===e;c=p}if(!c){const V={instancePath:s,schemaPath:"#/allOf/2/if",keyword:"if",params:{failingKeyword:"then"},schema:j.allOf[2].if,parentSchema:j.
allOf[2],data:r};return a===null?a=[V]:a.push(V),e++,q.errors=a,!1}var o=l===e;if(o){const V=e,te=e;let C=!0;const Q=e;if(r&&typeof r=="object"&&!Array.isArray(
r)&&r.type!==void 0&&r.type!=="update"){const X={};a===null?a=[X]:a.push(X),e++}var v=Q===e;if(e=te,a!==null&&(te?a.length=te:a=null),v){const X=e;if(r&&typeof r==
"object"&&!Array.isArray(r)){let ie;if(r.changes===void 0&&(ie="changes"))return q.errors=[{instancePath:s,schemaPath:"#/allOf/3/then/required",keyword:"require\
d",params:{missingProperty:ie},schema:j.allOf[3].then.required,parentSchema:j.allOf[3].then,data:r}],!1}var v=X===e;C=v}if(!C){const X={instancePath:s,schemaPath:"\
#/allOf/3/if",keyword:"if",params:{failingKeyword:"then"},schema:j.allOf[3].if,parentSchema:j.allOf[3],data:r};return a===null?a=[X]:a.push(X),e++,q.errors=a,!1}
var o=V===e}}}if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let u;if(r.type===void 0&&(u="type"))return q.errors=[{instancePath:s,schemaPath:"#/required",
keyword:"required",params:{missingProperty:u},schema:j.required,parentSchema:j,data:r}],!1;{const b=e;for(const t in r)if(!ae.call(j.properties,t)){return q.errors=
[{instancePath:s,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty:t},schema:!1,parentSchema:j,data:r}],!1;break}if(b===
e){if(r.type!==void 0){let t=r.type;const y=e;if(!(t==="ask"||t==="idle"||t==="tell"||t==="amend"||t==="add"||t==="enqueue"||t==="retract"||t==="update"))return q.
errors=[{instancePath:s+"/type",schemaPath:"#/properties/type/enum",keyword:"enum",params:{allowedValues:j.properties.type.enum},schema:j.properties.type.enum,parentSchema:j.
properties.type,data:t}],!1;var d=y===e}else var d=!0;if(d){if(r.id!==void 0){let t=r.id;const y=e,_=e;if(!(typeof t=="number"&&!(t%1)&&!isNaN(t)&&isFinite(t)))
return q.errors=[{instancePath:s+"/id",schemaPath:"checkpoint.json#/definitions/count/type",keyword:"type",params:{type:"integer"},schema:M.type,parentSchema:M,
data:t}],!1;if(e===_&&typeof t=="number"&&isFinite(t)&&(t<0||isNaN(t)))return q.errors=[{instancePath:s+"/id",schemaPath:"checkpoint.json#/definitions/count/min\
imum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:M,data:t}],!1;var d=y===e}else var d=!0;if(d){if(r.at!==void 0){let t=r.at;const y=e;
if(!(typeof t=="number"&&isFinite(t)))return q.errors=[{instancePath:s+"/at",schemaPath:"#/properties/at/type",keyword:"type",params:{type:"number"},schema:j.properties.
at.type,parentSchema:j.properties.at,data:t}],!1;var d=y===e}else var d=!0;if(d){if(r.params!==void 0){let t=r.params;const y=e;if(e===e)if(t&&typeof t=="object"&&
!Array.isArray(t))for(const n in t){let c=t[n];const h=e;if(typeof c!="string"&&!(typeof c=="number"&&isFinite(c))&&typeof c!="boolean")return q.errors=[{instancePath:s+
"/params/"+n.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/params/additionalProperties/type",keyword:"type",params:{type:z.additionalProperties.
type},schema:z.additionalProperties.type,parentSchema:z.additionalProperties,data:c}],!1;var m=h===e;if(!m)break}else return q.errors=[{instancePath:s+"/params",
schemaPath:"checkpoint.json#/definitions/params/type",keyword:"type",params:{type:"object"},schema:z.type,parentSchema:z,data:t}],!1;var d=y===e}else var d=!0;if(d){
if(r.metrics!==void 0){let t=r.metrics;const y=e;if(e===e)if(t&&typeof t=="object"&&!Array.isArray(t))for(const n in t){let c=t[n];const h=e;if(!(typeof c=="num\
ber"&&isFinite(c))&&typeof c!="string")return q.errors=[{instancePath:s+"/metrics/"+n.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/defini\
tions/metrics/additionalProperties/type",keyword:"type",params:{type:G.additionalProperties.type},schema:G.additionalProperties.type,parentSchema:G.additionalProperties,
data:c}],!1;if(e===h&&typeof c=="string"&&!ne.test(c))return q.errors=[{instancePath:s+"/metrics/"+n.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoi\
nt.json#/definitions/metrics/additionalProperties/pattern",keyword:"pattern",params:{pattern:"^(NaN|-?Infinity|-0)$"},schema:"^(NaN|-?Infinity|-0)$",parentSchema:G.
additionalProperties,data:c}],!1;var k=h===e;if(!k)break}else return q.errors=[{instancePath:s+"/metrics",schemaPath:"checkpoint.json#/definitions/metrics/type",
keyword:"type",params:{type:"object"},schema:G.type,parentSchema:G,data:t}],!1;var d=y===e}else var d=!0;if(d){if(r.reason!==void 0){let t=r.reason;const y=e;if(typeof t!=
"string")return q.errors=[{instancePath:s+"/reason",schemaPath:"#/properties/reason/type",keyword:"type",params:{type:"string"},schema:j.properties.reason.type,
parentSchema:j.properties.reason,data:t}],!1;var d=y===e}else var d=!0;if(d){if(r.standardErrors!==void 0){let t=r.standardErrors;const y=e;if(e===e)if(t&&typeof t==
"object"&&!Array.isArray(t))for(const n in t){let c=t[n];const h=e;if(e===h)if(typeof c=="number"&&isFinite(c)){if(c<0||isNaN(c))return q.errors=[{instancePath:s+
"/standardErrors/"+n.replace(/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/standardErrors/additionalProperties/minimum",keyword:"minim\
um",params:{comparison:">=",limit:0},schema:0,parentSchema:L.additionalProperties,data:c}],!1}else return q.errors=[{instancePath:s+"/standardErrors/"+n.replace(
/~/g,"~0").replace(/\//g,"~1"),schemaPath:"checkpoint.json#/definitions/standardErrors/additionalProperties/type",keyword:"type",params:{type:"number"},schema:L.
additionalProperties.type,parentSchema:L.additionalProperties,data:c}],!1;var w=h===e;if(!w)break}else return q.errors=[{instancePath:s+"/standardErrors",schemaPath:"\
checkpoint.json#/definitions/standardErrors/type",keyword:"type",params:{type:"object"},schema:L.type,parentSchema:L,data:t}],!1;var d=y===e}else var d=!0;if(d){
if(r.notes!==void 0){let t=r.notes;const y=e;if(typeof t!="string")return q.errors=[{instancePath:s+"/notes",schemaPath:"#/properties/notes/type",keyword:"type",
params:{type:"string"},schema:j.properties.notes.type,parentSchema:j.properties.notes,data:t}],!1;var d=y===e}else var d=!0;if(d){if(r.why!==void 0){let t=r.why;
const y=e;if(!(t==="waiting"||t==="exhausted"||t==="algorithm"))return q.errors=[{instancePath:s+"/why",schemaPath:"checkpoint.json#/definitions/idle/enum",keyword:"\
enum",params:{allowedValues:U.enum},schema:U.enum,parentSchema:U,data:t}],!1;var d=y===e}else var d=!0;if(d)if(r.changes!==void 0){let t=r.changes;const y=e;if(!(t&&
typeof t=="object"&&!Array.isArray(t)))return q.errors=[{instancePath:s+"/changes",schemaPath:"#/properties/changes/type",keyword:"type",params:{type:"object"},
schema:j.properties.changes.type,parentSchema:j.properties.changes,data:t}],!1;var d=y===e}else var d=!0}}}}}}}}}}}else return q.errors=[{instancePath:s,schemaPath:"\
#/type",keyword:"type",params:{type:"object"},schema:j.type,parentSchema:j,data:r}],!1;return q.errors=a,e===0}export const validateSearch=W;function W(r,{instancePath:s="",
parentData:Y,parentDataProperty:ee,rootData:H=r}={}){let a=null,e=0;if(e===0)if(r&&typeof r=="object"&&!Array.isArray(r)){let K;if(r.asks===void 0&&(K="asks")||
r.tickets===void 0&&(K="tickets"))return W.errors=[{instancePath:s,schemaPath:"#/required",keyword:"required",params:{missingProperty:K},schema:E.required,parentSchema:E,
data:r}],!1;{const F=e;for(const o in r)if(!(o==="idle"||o==="asks"||o==="budget"||o==="tickets"||o==="state")){return W.errors=[{instancePath:s,schemaPath:"#/a\
dditionalProperties",keyword:"additionalProperties",params:{additionalProperty:o},schema:!1,parentSchema:E,data:r}],!1;break}if(F===e){if(r.idle!==void 0){let o=r.
idle;const S=e;if(!(o==="waiting"||o==="exhausted"||o==="algorithm"))return W.errors=[{instancePath:s+"/idle",schemaPath:"#/definitions/idle/enum",keyword:"enum",
params:{allowedValues:U.enum},schema:U.enum,parentSchema:U,data:o}],!1;var i=S===e}else var i=!0;if(i){if(r.asks!==void 0){let o=r.asks;const S=e,p=e;if(!(typeof o==
"number"&&!(o%1)&&!isNaN(o)&&isFinite(o)))return W.errors=[{instancePath:s+"/asks",schemaPath:"#/definitions/count/type",keyword:"type",params:{type:"integer"},
schema:M.type,parentSchema:M,data:o}],!1;if(e===p&&typeof o=="number"&&isFinite(o)&&(o<0||isNaN(o)))return W.errors=[{instancePath:s+"/asks",schemaPath:"#/defin\
itions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:M,data:o}],!1;var i=S===e}else var i=!0;if(i){if(r.budget!==void 0){
let o=r.budget;const S=e,p=e;if(!(typeof o=="number"&&!(o%1)&&!isNaN(o)&&isFinite(o)))return W.errors=[{instancePath:s+"/budget",schemaPath:"#/definitions/count\
/type",keyword:"type",params:{type:"integer"},schema:M.type,parentSchema:M,data:o}],!1;if(e===p&&typeof o=="number"&&isFinite(o)&&(o<0||isNaN(o)))return W.errors=
[{instancePath:s+"/budget",schemaPath:"#/definitions/count/minimum",keyword:"minimum",params:{comparison:">=",limit:0},schema:0,parentSchema:M,data:o}],!1;var i=S===
e}else var i=!0;if(i){if(r.tickets!==void 0){let o=r.tickets;const S=e;if(e===S)if(Array.isArray(o)){var x=!0;const v=o.length;for(let d=0;d<v;d++){let m=o[d];const k=e;
if(e===k)if(Array.isArray(m)){if(m.length<2)return W.errors=[{instancePath:s+"/tickets/"+d,schemaPath:"#/properties/tickets/items/minItems",keyword:"minItems",params:{
limit:2},schema:2,parentSchema:E.properties.tickets.items,data:m}],!1;{var N=!0;const u=m.length;for(let b=0;b<u;b++){let t=m[b];const y=e;if(!(typeof t=="numbe\
r"&&isFinite(t)))return W.errors=[{instancePath:s+"/tickets/"+d+"/"+b,schemaPath:"#/properties/tickets/items/items/type",keyword:"type",params:{type:"number"},schema:E.
properties.tickets.items.items.type,parentSchema:E.properties.tickets.items.items,data:t}],!1;var N=y===e;if(!N)break}}}else return W.errors=[{instancePath:s+"/\
tickets/"+d,schemaPath:"#/properties/tickets/items/type",keyword:"type",params:{type:"array"},schema:E.properties.tickets.items.type,parentSchema:E.properties.tickets.
items,data:m}],!1;var x=k===e;if(!x)break}}else return W.errors=[{instancePath:s+"/tickets",schemaPath:"#/properties/tickets/type",keyword:"type",params:{type:"\
array"},schema:E.properties.tickets.type,parentSchema:E.properties.tickets,data:o}],!1;var i=S===e}else var i=!0;if(i)if(r.state!==void 0)var i=e===e;else var i=!0}}}}}}else
return W.errors=[{instancePath:s,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:E.type,parentSchema:E,data:r}],!1;return W.errors=a,e===0}
